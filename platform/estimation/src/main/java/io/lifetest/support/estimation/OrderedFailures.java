package io.lifetest.support.estimation;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The failures of one test in order, each with the units that were at risk just before it. At a tie, failures come before withdrawals. */
@API(status = API.Status.EXPERIMENTAL)
public final class OrderedFailures {
    private static final int MOST_FAILURES = 1_000_000;

    private final int group;
    private final double[] times;
    private final double[] atRisk;
    private final double units;

    private OrderedFailures(int group, Sample sample) {
        this.group = group;
        this.units = sample.units();
        this.times = new double[(int) sample.failures()];
        this.atRisk = new double[times.length];
        double left = units;
        int next = 0;
        for (Observation row : sample.observations().stream()
                .sorted(Comparator.comparingDouble(Observation::lower).thenComparing(row -> !row.isFailure()))
                .toList()) {
            for (int unit = 0; row.isFailure() && unit < row.weight(); unit++) {
                times[next] = row.lower();
                atRisk[next++] = left - unit;
            }
            left -= row.weight();
        }
    }

    /**
     * Returns the failures of each level.
     *
     * @throws InputException if the data do not give them ranks
     */
    public static List<OrderedFailures> of(Sample sample, String method) {
        String fault = fault(sample);
        if (!fault.isEmpty()) {
            throw InputException.inData(Message.of(
                    "The method " + method + " ranks the failures, but " + fault + "; use ",
                    Message.option("method", "ml"),
                    "."));
        }
        return sample.byGroup().entrySet().stream()
                .map(level -> new OrderedFailures(level.getKey(), level.getValue()))
                .toList();
    }

    public static boolean canRank(Sample sample) {
        return fault(sample.plain()).isEmpty();
    }

    public int group() {
        return group;
    }

    public int count() {
        return times.length;
    }

    public double time(int place) {
        return times[place];
    }

    public double[] times() {
        return times.clone();
    }

    private static String fault(Sample sample) {
        return sample.hasIntervals()
                ? "failures between inspections have no order"
                : sample.isTruncated()
                        ? "a late entry leaves the ranks unknown"
                        : !sample.hasWholeWeights()
                                ? "fractional weights are not whole units"
                                : sample.hasSparseGroups() && sample.byGroup().size() > 1
                                        ? "too few units share their conditions"
                                        : sample.failures() > MOST_FAILURES ? "there are over a million" : "";
    }

    /** Returns the mean of the true cdf at each failure. */
    public double[] meanShares() {
        return Arrays.stream(logProducts(1)).map(log -> -Math.expm1(log)).toArray();
    }

    /** Returns its variance. */
    public double[] varianceOfShares() {
        double[] first = logProducts(1);
        double[] second = logProducts(2);
        return IntStream.range(0, times.length)
                .mapToDouble(i -> Math.exp(2 * first[i]) * Math.expm1(second[i] - 2 * first[i]))
                .toArray();
    }

    /** Returns Benard's median ranks, from Johnson's adjusted ranks, which are the mean shares times n + 1. */
    public double[] medianRanks() {
        return Arrays.stream(meanShares())
                .map(share -> ((units + 1) * share - 0.3) / (units + 0.4))
                .toArray();
    }

    /** Returns the units that each failure stands for in the Kaplan–Meier estimate: 1 in a complete sample. */
    public double[] masses() {
        double[] masses = new double[times.length];
        double left = units;
        for (int i = 0; i < masses.length; i++) {
            masses[i] = left / atRisk[i];
            left -= masses[i];
        }
        return masses;
    }

    /** Returns that estimate's cdf halfway up each step: (i − ½)/n in a complete sample. */
    public double[] midSteps() {
        double[] masses = masses();
        double[] below = masses.clone();
        Arrays.parallelPrefix(below, Double::sum);
        return IntStream.range(0, masses.length)
                .mapToDouble(i -> (below[i] - masses[i] / 2) / units)
                .toArray();
    }

    /** Returns the logarithms of the running products of γ/(γ + order), which are the moments of the survival at each failure. */
    private double[] logProducts(int order) {
        double[] logs = new double[times.length];
        Arrays.setAll(logs, i -> (i == 0 ? 0 : logs[i - 1]) - Math.log1p(order / atRisk[i]));
        return logs;
    }
}
