package io.lifetest.api.model;

import io.lifetest.api.Domain;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Masking;
import io.lifetest.numerics.LinearSystems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Experiments that learn a family's structure from its values, so that its author need not declare it. */
@API(status = API.Status.STABLE)
public final class Probe {
    private static final double STEP = 1e-4;
    private static final int QUANTILES = 36;

    private Probe() {}

    /** Returns a law with moderate values that have no special relation, at which a family is unlikely to degenerate. */
    public static Law law(Model model, int trial) {
        double[] values = model.fixedValues();
        for (int i : model.freeIndices()) {
            double fraction = ((trial + 1) * 0.381966 + (i + 1) * (trial + 2) * 0.414214) % 1;
            Parameter parameter = model.parameters().get(i);
            // Several terms add up, and each may lie many of its own spreads from the use conditions.
            double size = parameter.isCoefficient() ? parameter.unit() / 20 : 1;
            values[i] = parameter.domain().fromUnconstrained(size * (1.8 * fraction - 0.6));
        }
        return new Law(model.family(), values);
    }

    /**
     * Returns the slopes of some log quantiles by the free parameters' unconstrained values, each in its {@link Parameter#unit}. There is a row for each
     * quantile that is finite, from the far lower tail to the far upper, and under a {@link Structure} for each of its laws.
     */
    public static double[][] quantileSlopes(Model model, Law law) {
        int[] free = model.freeIndices();
        List<List<Law>> above = Arrays.stream(free)
                .mapToObj(i ->
                        parts(moved(law, i, STEP * model.parameters().get(i).unit())))
                .toList();
        List<List<Law>> below = Arrays.stream(free)
                .mapToObj(i ->
                        parts(moved(law, i, -STEP * model.parameters().get(i).unit())))
                .toList();
        List<Law> parts = parts(law);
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

    /** Returns a law and those of its structure. A cause that is always masked shows only together with its fellow suspects. */
    static List<Law> parts(Law law) {
        List<Law> groups =
                law.family() instanceof Structure structure ? structure.representatives(law.values()) : List.of();
        List<Law> parts = new ArrayList<>(List.of(law));
        groups.forEach(group -> parts.addAll(parts(group)));
        List<Law> causes = law.causes();
        for (Masking.Finding finding : law.masking().findings(causes.size())) {
            CauseSet suspects = finding.suspects();
            Law first = causes.get(suspects.numbers()[0] - 1);
            if (suspects.size() > 1) {
                parts.add(law.without(CauseSet.upTo(causes.size()).minus(suspects)));
            } else if (first.family() != NoFailure.FAMILY
                    && (finding.chance() > 1e-9 || !first.groups().isEmpty())) {
                parts.addAll(parts(first));
            }
        }
        return parts;
    }

    /** Returns the free parameters that can change together without changing this law, so that no data can tell them. */
    public static List<Parameter> redundant(Model model, Law law) {
        int[] free = model.freeIndices();
        double[][] slopes = quantileSlopes(model, law);
        return free.length == 0 || slopes.length < 2 * free.length
                ? List.of()
                : Arrays.stream(LinearSystems.dependentColumns(slopes, 3e-8))
                        .mapToObj(column -> model.parameters().get(free[column]))
                        .toList();
    }

    /** Returns the law with one parameter moved on its unconstrained scale. */
    public static Law moved(Law law, int index, double step) {
        double[] values = law.values();
        Domain domain = law.family().parameters().get(index).domain();
        values[index] = domain.fromUnconstrained(domain.toUnconstrained(values[index]) + step);
        return new Law(law.family(), values);
    }
}
