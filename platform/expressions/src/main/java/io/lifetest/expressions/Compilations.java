package io.lifetest.expressions;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.expressions.columns.CompiledHazards;
import io.lifetest.expressions.tape.Lazy;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/** What has been compiled for one family, which a study asks for at every sample and an engine at every fit. */
final class Compilations {
    /** Those of families in Java. They can refer to their family, so only a soft reference lets that go. */
    private static final Map<LifetimeDistribution, SoftReference<Compilations>> OF_OTHERS =
            Collections.synchronizedMap(new WeakHashMap<>());

    private final LifetimeDistribution family;
    private final Lazy<Hazards> hazards = new Lazy<>(this, this::compileHazards);
    private final Map<List<Integer>, RowHazards> byTargets = new ConcurrentHashMap<>();

    Compilations(LifetimeDistribution family) {
        this.family = family;
    }

    static Compilations of(LifetimeDistribution family) {
        if (family instanceof ExpressionFamily stated) {
            return stated.compilations;
        }
        SoftReference<Compilations> kept = OF_OTHERS.get(family);
        Compilations known = kept == null ? null : kept.get();
        if (known == null) {
            known = new Compilations(family);
            OF_OTHERS.put(family, new SoftReference<>(known));
        }
        return known;
    }

    Hazards hazards() {
        return hazards.get();
    }

    RowHazards rowHazards(int[] targets) {
        return byTargets.computeIfAbsent(
                Arrays.stream(targets).boxed().toList(), any -> new RowHazards(family, targets));
    }

    private Hazards compileHazards() {
        Model model = Model.of(family);
        boolean hasMovingEnd = model.movingSupport().stream()
                .anyMatch(parameter -> !parameter.isThreshold() || parameter.isUpperThreshold());
        return new CompiledHazards(new Variables(model).lawOf(family), model.parameters(), hasMovingEnd);
    }
}
