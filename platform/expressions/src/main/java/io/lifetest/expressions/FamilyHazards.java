package io.lifetest.expressions;

import io.lifetest.api.InputException;
import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import java.util.Optional;
import org.apiguardian.api.API;

/** Finds the {@link Hazards} of any family. */
@API(status = API.Status.EXPERIMENTAL)
public final class FamilyHazards {

    private FamilyHazards() {}

    /**
     * Returns those compiled from the family's expression or formula, or else its own. A family that is given only by its functions has none.
     *
     * @throws InputException as {@link StatedFormula#checked} does
     */
    public static Optional<Hazards> exact(LifetimeDistribution family) {
        if (hasExpression(family) || hasExpression(Model.behind(family).family())) {
            return Optional.of(Compilations.of(family).hazards());
        }
        return family instanceof Hazards own ? Optional.of(own) : Optional.empty();
    }

    /** Does the same, but for a family that has none takes differences of its functions at each time. */
    public static Hazards of(LifetimeDistribution family) {
        return exact(family).orElseGet(() -> Compilations.of(family).hazards());
    }

    private static boolean hasExpression(LifetimeDistribution family) {
        return family instanceof ExpressionFamily
                || family.cumulativeHazardFormula().isPresent();
    }
}
