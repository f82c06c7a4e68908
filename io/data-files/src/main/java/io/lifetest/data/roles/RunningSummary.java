package io.lifetest.data.roles;

import java.util.DoubleSummaryStatistics;

/** The statistics of the times so far, to check a summary row against. */
final class RunningSummary {
    /** A row shows a rounded value, and was worked out from times that may be shown rounded too. */
    private static final double ROUNDING = 0.005;

    private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    private double squares;

    void add(double time) {
        if (Double.isFinite(time)) {
            times.accept(time);
            squares += time * time;
        }
    }

    long count() {
        return times.getCount();
    }

    double sum() {
        return times.getSum();
    }

    boolean hasExactSum(double value) {
        return Math.abs(value - sum()) <= 1e-12 * Math.abs(value);
    }

    /** Allows for two decimals or more, since a unit may well lie nearer the mean than a rounder number does. */
    boolean hasExactMean(double value) {
        return Math.abs(value - times.getAverage()) <= Math.min(0.005, 1e-4 * Math.abs(value));
    }

    boolean gives(SummaryLabel.Statistic statistic, double value) {
        long count = count();
        if (count < (statistic == SummaryLabel.Statistic.SUM ? 1 : 2)) {
            return false;
        }
        double spread = Math.max(0, squares - sum() * times.getAverage());
        return switch (statistic) {
            case SUM -> rounds(sum(), value);
            case MEAN -> rounds(times.getAverage(), value);
            case MEDIAN -> value >= times.getMin() && value <= times.getMax();
            case DEVIATION ->
                rounds(Math.sqrt(spread / (count - 1)), value) || rounds(Math.sqrt(spread / count), value);
            case VARIANCE -> rounds(spread / (count - 1), value) || rounds(spread / count, value);
            case MINIMUM -> value == times.getMin();
            case MAXIMUM -> value == times.getMax();
            case COUNT -> value == (double) count;
        };
    }

    static boolean rounds(double exact, double shown) {
        return Math.abs(shown - exact) <= ROUNDING * Math.abs(exact)
                || (shown != 0 && (shown == Math.rint(exact) || shown == Math.rint(10 * exact) / 10));
    }
}
