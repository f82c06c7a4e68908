package io.lifetest.expressions;

import io.lifetest.api.InputException;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.expressions.columns.CompiledHazards;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.apiguardian.api.API;

/** Finds the {@link Hazards} of any family. */
@API(status = API.Status.EXPERIMENTAL)
public final class FamilyHazards {
    /** It is asked for every sample of a study. An entry can refer to its family, so a soft reference lets that go. */
    private static final Map<LifetimeDistribution, SoftReference<Hazards>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private FamilyHazards() {}

    /**
     * Returns those compiled from the family's expression or formula, or else its own. A family that is given only by its functions has none.
     *
     * @throws InputException as {@link StatedFormula#checked} does
     */
    public static Optional<Hazards> exact(LifetimeDistribution family) {
        if (hasExpression(family) || hasExpression(Model.behind(family).family())) {
            return Optional.of(compiled(family));
        }
        return family instanceof Hazards own ? Optional.of(own) : Optional.empty();
    }

    /** Does the same, but for a family that has none takes differences of its functions at each time. */
    public static Hazards of(LifetimeDistribution family) {
        return exact(family).orElseGet(() -> compiled(family));
    }

    private static boolean hasExpression(LifetimeDistribution family) {
        return family instanceof ExpressionFamily
                || family.cumulativeHazardFormula().isPresent();
    }

    private static Hazards compiled(LifetimeDistribution family) {
        SoftReference<Hazards> known = KNOWN.get(family);
        Hazards hazards = known == null ? null : known.get();
        if (hazards == null) {
            Model model = Model.of(family);
            boolean hasMovingEnd = model.movingSupport().stream()
                    .anyMatch(parameter -> !parameter.isThreshold() || parameter.isUpperThreshold());
            hazards = new CompiledHazards(new Variables(model).lawOf(family), model.parameters(), hasMovingEnd);
            KNOWN.put(family, new SoftReference<>(hazards));
        }
        return hazards;
    }
}
