package io.lifetest.distributions.assembly.formula.symbolic;

import io.lifetest.numerics.IncompleteBeta;
import io.lifetest.numerics.IncompleteGamma;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/** Remembers recent derivatives of the incomplete functions. One integral gives them all, and a tape asks for each in turn. */
final class ShapeDerivatives {
    /** Several times the rows of a kernel. */
    private static final int SLOTS = 4096;

    private static final Recent<IncompleteGamma, IncompleteGamma.ByShape> GAMMA =
            new Recent<>(IncompleteGamma::byShape);
    private static final Recent<IncompleteBeta, IncompleteBeta.ByShapes> BETA = new Recent<>(IncompleteBeta::byShapes);

    private ShapeDerivatives() {}

    static IncompleteGamma.ByShape ofGamma(double logY, double shape) {
        return GAMMA.of(new IncompleteGamma(shape, Math.exp(logY), logY));
    }

    static IncompleteBeta.ByShapes ofBeta(double logOdds, double a, double b) {
        return BETA.of(new IncompleteBeta(logOdds, a, b));
    }

    private static final class Recent<K, V> {
        private final AtomicReferenceArray<Map.Entry<K, V>> slots = new AtomicReferenceArray<>(SLOTS);
        private final Function<K, V> function;

        Recent(Function<K, V> function) {
            this.function = function;
        }

        V of(K argument) {
            int slot = Math.floorMod(argument.hashCode(), SLOTS - 1);
            Map.Entry<K, V> known = slots.get(slot);
            if (known == null || !known.getKey().equals(argument)) {
                known = Map.entry(argument, function.apply(argument));
                slots.set(slot, known);
            }
            return known.getValue();
        }
    }
}
