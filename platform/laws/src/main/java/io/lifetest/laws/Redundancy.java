package io.lifetest.laws;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.api.model.Structure;
import io.lifetest.numerics.LinearSystems;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds the parameters that no data can tell apart, from the rank of the quantiles' slopes. */
@API(status = API.Status.EXPERIMENTAL)
public final class Redundancy {
    private static final double STEP = 1e-4;
    private static final int QUANTILES = 36;

    private static final Function<Model, List<Parameter>> IN_GENERAL = Redundancy::atTwoTrials;

    private Redundancy() {}

    /** Returns the free parameters that seem able to change together without changing the distribution, whatever their values. */
    public static List<Parameter> of(Model model) {
        return model.memoised(IN_GENERAL);
    }

    private static List<Parameter> atTwoTrials(Model model) {
        return at(model, Probe.law(model, 0)).isEmpty() ? List.of() : at(model, Probe.law(model, 1));
    }

    /** Returns the free parameters that can change together without changing this law, so that no data can tell them. */
    public static List<Parameter> at(Model model, Law law) {
        int[] free = model.freeIndices();
        double[][] slopes = quantileSlopes(model, law);
        return free.length == 0 || slopes.length < 2 * free.length
                ? List.of()
                : Arrays.stream(LinearSystems.dependentColumns(slopes, 3e-8))
                        .mapToObj(column -> model.parameters().get(free[column]))
                        .toList();
    }

    /**
     * Returns the slopes of some log quantiles by the free parameters' unconstrained values, each in its {@link Parameter#unit}. There is a row for each
     * quantile that is finite, from the far lower tail to the far upper, and under a {@link Structure} for each of its laws.
     */
    public static double[][] quantileSlopes(Model model, Law law) {
        int[] free = model.freeIndices();
        List<List<Law>> above = Arrays.stream(free)
                .mapToObj(i -> Probe.parts(
                        Probe.moved(law, i, STEP * model.parameters().get(i).unit())))
                .toList();
        List<List<Law>> below = Arrays.stream(free)
                .mapToObj(i -> Probe.parts(
                        Probe.moved(law, i, -STEP * model.parameters().get(i).unit())))
                .toList();
        List<Law> parts = Probe.parts(law);
        int stride = Math.min(QUANTILES / 4, 1 + parts.size() / 6);
        return IntStream.range(0, parts.size() * QUANTILES)
                .filter(row -> row % QUANTILES % stride == 0)
                .mapToObj(row -> {
                    int part = row / QUANTILES;
                    double hazard = 12 * Math.pow(0.75, row % QUANTILES);
                    return IntStream.range(0, free.length)
                            .mapToDouble(i -> logSlope(
                                    below.get(i).get(part),
                                    parts.get(part),
                                    above.get(i).get(part),
                                    hazard))
                            .toArray();
                })
                // A term can lie any number of its own spreads from its origin.
                .filter(row -> IntStream.range(0, free.length)
                        .allMatch(i -> model.parameters().get(free[i]).isCoefficient()
                                ? Double.isFinite(row[i])
                                : Math.abs(row[i]) < 1e3))
                .toArray(double[][]::new);
    }

    /** A quantile that can pass through 0 is nearer to a line than its logarithm is. */
    private static double logSlope(Law below, Law law, Law above, double hazard) {
        double low = below.timeAtCumulativeHazard(hazard);
        double high = above.timeAtCumulativeHazard(hazard);
        return (law.support().lower() < 0 ? (high - low) / law.timeAtCumulativeHazard(hazard) : Math.log(high / low))
                / (2 * STEP);
    }
}
