package io.lifetest.inference.bayes.sampling;

/** Tunes a step size until the mean acceptance is a target, by Nesterov's scheme as Hoffman and Gelman (2014) use it. */
final class DualAveraging {
    /** Twice the published value: the first guess is already near, and wide swings leave the average too small. */
    private static final double SHRINKAGE = 0.1;

    private static final double DELAY = 10;
    private static final double FORGETTING = 0.75;

    private final double target;
    private final double anchor;
    private double shortfall;
    private double logAverage;
    private int count;

    DualAveraging(double stepSize, double target) {
        this.target = target;
        this.anchor = Math.log(stepSize);
        this.logAverage = anchor;
    }

    /** Takes the acceptance of a transition, and returns the step size to try next. */
    double next(double acceptance) {
        count++;
        shortfall += (target - acceptance - shortfall) / (count + DELAY);
        double log = anchor - Math.sqrt(count) / SHRINKAGE * shortfall;
        logAverage += Math.pow(count, -FORGETTING) * (log - logAverage);
        return Math.exp(log);
    }

    /** Returns the step size to keep. */
    double settled() {
        return Math.exp(logAverage);
    }
}
