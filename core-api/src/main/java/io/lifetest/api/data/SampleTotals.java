package io.lifetest.api.data;

import io.lifetest.api.Domain;

/** The sums and means over a sample's columns. */
final class SampleTotals {
    private final double[] lower;
    private final double[] upper;
    private final double[] weight;

    /** 0 until it is asked for, since it takes a logarithm for each row. */
    private volatile double typicalTime;

    double failures;
    double censored;

    double exposure;
    double firstFailure = Double.POSITIVE_INFINITY;
    double lastTime = Double.NEGATIVE_INFINITY;
    boolean hasNegativeTimes;
    boolean hasIntervals;

    SampleTotals(double[] lower, double[] upper, double[] weight, double[] entry) {
        this.lower = lower;
        this.upper = upper;
        this.weight = weight;
        for (int i = 0; i < lower.length; i++) {
            add(lower[i], upper[i], weight[i], entry.length > 0 ? entry[i] : 0);
        }
    }

    /** Plain comparisons, since Math.min and Math.max are several times slower. */
    private void add(double lower, double upper, double weight, double entry) {
        boolean failed = upper != Double.POSITIVE_INFINITY;
        double end = failed ? upper : lower;
        boolean openBelow = lower == Double.NEGATIVE_INFINITY;
        hasNegativeTimes |= openBelow ? upper <= 0 : lower < 0;
        exposure += weight * ((openBelow ? 0 : lower / 2) + end / 2 - entry);
        failures += failed ? weight : 0;
        censored += failed ? 0 : weight;
        hasIntervals |= lower < end;
        if (end > lastTime) {
            lastTime = end;
        }
        if (upper < firstFailure) {
            firstFailure = upper;
        }
    }

    double typicalTime() {
        if (typicalTime == 0) {
            double count = 0;
            double logs = 0;
            for (int i = 0; i < lower.length; i++) {
                double time = Math.abs(lower[i] / 2 + upper[i] / 2);
                if (Domain.POSITIVE.contains(time)) {
                    count += weight[i];
                    logs += weight[i] * Math.log(time);
                }
            }
            typicalTime = count > 0 ? Math.exp(logs / count) : 1;
        }
        return typicalTime;
    }

    double centre() {
        double count = 0;
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            double share = failures == 0 || Double.isFinite(upper[i]) ? weight[i] : 0;
            count += share;
            sum += share * middle(lower[i], upper[i]);
        }
        return count > 0 ? sum / count : 0;
    }

    double spread() {
        double centre = centre();
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            sum += weight[i] * Math.pow(middle(lower[i], upper[i]) - centre, 2);
        }
        return sum > 0 ? Math.sqrt(sum / (failures + censored)) : 1;
    }

    private static double middle(double lower, double upper) {
        return Double.isInfinite(upper) ? lower : Double.isInfinite(lower) ? upper : lower / 2 + upper / 2;
    }
}
