package io.lifetest.simulation.planning;

import io.lifetest.api.data.Observation;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.SteppedHazard;
import io.lifetest.numerics.Interruption;
import io.lifetest.numerics.Quadrature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Expectations at the failures of any progressive Type-II test of n units, by uniformisation.
 *
 * <p>Let a clock tick at rate n in cumulative hazard. With γ units on test a tick is a failure with chance γ/n, so a
 * failure's tick is a sum of geometric waits, and the k-th tick comes at a gamma-distributed hazard. One table over k
 * then serves every set of removals, and all the terms are positive.
 */
final class Uniformisation {
    static final int MOST_UNITS = 2000;

    /** The table reaches this cumulative hazard past the last of n failures' usual place. */
    private static final double TAIL = 36;

    private static final double NEGLIGIBLE = 1e-17;

    private final int units;
    private final int parameters;

    /** That of the test's only group, if it has one. */
    private final Law law;

    /** By tick: the expected time, its square, and the information's lower triangle. */
    private final double[][] table;

    /** The distribution of a failure's tick, from some first tick on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Wait(int first, double[] chances) {
        static final Wait START = new Wait(0, new double[] {1});
    }

    Uniformisation(Goal goal, int units) {
        this.units = units;
        this.law = goal.law().inGroup(1);
        this.parameters = goal.parameters().size();
        int last = (int) (units * (TAIL + Math.log(units))) + 50;
        this.table = new double[last + 1][2 + parameters * (parameters + 1) / 2];
        double[] logGammas = IntStream.rangeClosed(0, last)
                .mapToDouble(k -> LogGamma.value(Math.max(1, k)))
                .toArray();
        for (double from = 0; from < last + reach(last); ) {
            double to = Math.min(
                    from + Math.min(Math.max(3 * from, 1e-14), 2 * Math.sqrt(Math.max(1, from))),
                    units * SteppedHazard.nextAfter(from / units * (1 + 1e-14), law));
            Quadrature.forEachNode(from, to, (ticks, weight) -> {
                double[] terms = terms(goal, ticks / units);
                double logTicks = Math.log(ticks);
                for (int k = (int) Math.max(1, ticks - reach(ticks)); k <= Math.min(last, ticks + reach(ticks)); k++) {
                    double density = weight * Math.exp((k - 1) * logTicks - ticks - logGammas[k]);
                    for (int i = 0; i < terms.length; i++) {
                        table[k][i] += density * terms[i];
                    }
                }
            });
            from = to;
        }
    }

    /** Returns the next failure's tick, with this many units on test. */
    Wait next(Wait before, double atRisk) {
        Interruption.check();
        double chance = atRisk / units;
        int room = table.length - 1 - before.first();
        double[] after = new double
                [(int) Math.min(room, before.chances().length + 1 + Math.log(NEGLIGIBLE) / Math.log1p(-chance))];
        double waiting = 0;
        for (int i = 0; i < after.length; i++) {
            waiting = waiting * (1 - chance) + (i < before.chances().length ? before.chances()[i] : 0);
            after[i] = waiting * chance;
        }
        int from = 0;
        int to = after.length;
        while (after[from] < NEGLIGIBLE) {
            from++;
        }
        while (after[to - 1] < NEGLIGIBLE) {
            to--;
        }
        return new Wait(before.first() + 1 + from, Arrays.copyOfRange(after, from, to));
    }

    /** Returns a failure's expected time and its square, then its information plus that of the failures before. */
    double[] expect(Wait wait, double[] before) {
        double[] sum = before.clone();
        sum[0] = 0;
        sum[1] = 0;
        for (int k = 0; k < wait.chances().length; k++) {
            double[] row = table[wait.first() + k];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += wait.chances()[k] * row[i];
            }
        }
        return sum;
    }

    double[] nothing() {
        return new double[table[0].length];
    }

    /** Returns {@link #expect} for each failure in turn. */
    List<double[]> along(double[] atRisk) {
        List<double[]> expectations = new ArrayList<>();
        Wait wait = Wait.START;
        double[] sum = nothing();
        for (double count : atRisk) {
            wait = next(wait, count);
            sum = expect(wait, sum);
            expectations.add(sum);
        }
        return expectations;
    }

    double[][] information(double[] expectation) {
        double[][] matrix = new double[parameters][parameters];
        for (int i = 0, place = 2; i < parameters; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = expectation[place++];
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    private double[] terms(Goal goal, double hazard) {
        double[] terms = nothing();
        double time = law.timeAtCumulativeHazard(hazard);
        terms[0] = time;
        terms[1] = time * time;
        if (law.support().contains(time)) {
            double[][] matrix = goal.information().of(Observation.failure(time).inGroup(1));
            for (int i = 0, place = 2; i < parameters; i++) {
                for (int j = 0; j <= i; j++) {
                    terms[place++] = matrix[i][j];
                }
            }
        }
        return terms;
    }

    private static double reach(double ticks) {
        return 40 + 9 * Math.sqrt(ticks);
    }
}
