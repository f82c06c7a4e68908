package io.lifetest.numerics.search;

/**
 * Fourth-order central differences. Each axis gets a step to suit its curvature, which Commons Math's fixed-step
 * differentiator cannot do, since one likelihood can be 1e16 times sharper along one axis than along another.
 */
final class FiniteDifferences {
    private static final double LONGEST_STEP = 0.01;

    /** A shorter step would be lost in the rounding of the coordinate. */
    private static final double SHORTEST_STEP = 1e-11;

    private final Objective objective;
    private final double[] point;
    private final double value;
    private final double[] steps;

    private FiniteDifferences(Objective objective, double[] point) {
        this.objective = objective;
        this.point = point;
        this.value = objective.value(point);
        this.steps = new double[point.length];
    }

    static Expansion expand(Objective objective, double[] point) {
        return new FiniteDifferences(objective, point).expand(true);
    }

    static Expansion linearise(Objective objective, double[] point) {
        return new FiniteDifferences(objective, point).expand(false);
    }

    private Expansion expand(boolean mixed) {
        int size = point.length;
        double[] gradient = new double[size];
        double[][] hessian = Vectors.square(size);
        if (Double.isFinite(value)) {
            for (int i = 0; i < size; i++) {
                alongAxis(i, gradient, hessian);
                for (int j = 0; mixed && j < i; j++) {
                    hessian[i][j] = mixed(i, j, hessian);
                    hessian[j][i] = hessian[i][j];
                }
            }
        }
        return mixed ? new Expansion(value, gradient, hessian) : new Expansion(value, gradient);
    }

    private void alongAxis(int i, double[] gradient, double[][] hessian) {
        double largestBend = 0.01 * Math.max(1, 0.01 * Math.abs(value));
        double next = LONGEST_STEP;
        double up;
        double down;
        double bend = 0;
        boolean wasUndefined;
        do {
            wasUndefined = !Double.isFinite(bend);
            // A power of two is added to the coordinate without rounding.
            steps[i] = Math.scalb(1.0, Math.getExponent(next));
            up = shifted(i, 1, i, 0);
            down = shifted(i, -1, i, 0);
            bend = Math.abs(up + down);
            next = steps[i] * (Double.isFinite(bend) ? Math.max(0.05, 0.9 * Math.sqrt(largestBend / bend)) : 0.05);
        } while (!(bend <= largestBend) && next > SHORTEST_STEP);
        if (!(bend <= largestBend) || (wasUndefined && bend < largestBend / 10)) {
            // The function is too sharp or stops dead beside the point: a step that fits would measure only rounding.
            gradient[i] = Double.NaN;
            return;
        }
        double halfUp = shifted(i, 0.5, i, 0);
        double halfDown = shifted(i, -0.5, i, 0);
        gradient[i] = (8 * (halfUp - halfDown) - (up - down)) / (6 * steps[i]);
        hessian[i][i] = secondDifference(up + down, halfUp + halfDown) / (steps[i] * steps[i]);
    }

    private double mixed(int i, int j, double[][] hessian) {
        double diagonal = secondDifference(
                shifted(i, 1, j, 1) + shifted(i, -1, j, -1), shifted(i, 0.5, j, 0.5) + shifted(i, -0.5, j, -0.5));
        double axes = hessian[i][i] * steps[i] * steps[i] + hessian[j][j] * steps[j] * steps[j];
        return (diagonal - axes) / (2 * steps[i] * steps[j]);
    }

    private static double secondDifference(double atFullStep, double atHalfStep) {
        return (16 * atHalfStep - atFullStep) / 3;
    }

    private double shifted(int i, double stepsAlongI, int j, double stepsAlongJ) {
        double[] moved = point.clone();
        moved[i] += stepsAlongI * steps[i];
        moved[j] += stepsAlongJ * steps[j];
        return objective.value(moved) - value;
    }
}
