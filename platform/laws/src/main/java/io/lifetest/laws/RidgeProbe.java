package io.lifetest.laws;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Structure;
import io.lifetest.numerics.LinearSystems;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds a parameter along which one scan sees every maximum of a model's likelihood. */
@API(status = API.Status.EXPERIMENTAL)
public final class RidgeProbe {
    private static final int TIMES = 12;
    private static final double STEP = 1e-4;

    private static final Function<Model, OptionalInt> SEARCH = RidgeProbe::search;

    private RidgeProbe() {}

    /**
     * Returns the place of a free parameter whose profile passes through every maximum of an untruncated sample's likelihood.
     * That is so if it is the only one, or if trials show the log-likelihood concave in the only other. A threshold does not
     * count if raising it is the same as truncating the law.
     */
    public static OptionalInt of(Model model) {
        return model.memoised(SEARCH);
    }

    private static OptionalInt search(Model model) {
        int[] regular = Arrays.stream(model.freeIndices())
                .filter(i -> !model.parameters().get(i).isThreshold())
                .toArray();
        if (regular.length > 2 || model.family() instanceof Structure || !hasSimpleSupport(model)) {
            return OptionalInt.empty();
        }
        return IntStream.range(0, regular.length)
                .filter(i -> regular.length == 1 || ConcavityProbe.holds(model, regular[i]))
                .map(i -> regular[regular.length - 1 - i])
                .findFirst();
    }

    private static boolean hasSimpleSupport(Model model) {
        return model.movingSupport().isEmpty()
                || (model.movingSupport().size() == 1
                        && model.movingSupport().get(0).isThreshold()
                        && !model.movingSupport().get(0).isUpperThreshold()
                        && IntStream.range(0, 3)
                                .allMatch(trial -> holdsItsTruncations(model, Probe.law(model, trial))));
    }

    /**
     * Truncating a law adds a constant to log S. If the parameters can do the same, any threshold below the first failure is
     * bettered by a higher one, so there is no maximum among them.
     */
    private static boolean holdsItsTruncations(Model model, Law law) {
        int[] free = model.freeIndices();
        double[][] slopes = new double[TIMES][free.length + 1];
        for (int row = 0; row < TIMES; row++) {
            double time = law.timeAtCumulativeHazard(4 * Math.pow(0.7, row));
            for (int i = 0; i < free.length; i++) {
                slopes[row][i] = (Probe.moved(law, free[i], STEP).logSurvival(time)
                                - Probe.moved(law, free[i], -STEP).logSurvival(time))
                        / (2 * STEP);
            }
            slopes[row][free.length] = 1;
        }
        return Arrays.stream(slopes).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                && Arrays.stream(LinearSystems.dependentColumns(slopes, 1e-7))
                        .anyMatch(column -> column == free.length);
    }
}
