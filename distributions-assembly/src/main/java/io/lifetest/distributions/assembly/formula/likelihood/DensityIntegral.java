package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogQuadrature;
import io.lifetest.numerics.LogSpace;
import java.util.function.DoubleUnaryOperator;

/** Integrals of a density at some parameter values, over an axis on which its support is the whole line. */
public final class DensityIntegral {
    private final DoubleUnaryOperator logDensity;
    private final TimeAxis axis;

    /**
     * The probability on one side of a time.
     *
     * @param side 1 for the later times, and −1 for the earlier
     */
    public record Tail(int side, double logProbability) {
        /** Returns log S for side 1 and log F for side −1. */
        public double logTail(int wanted) {
            return side == wanted ? logProbability : LogSpace.log1mExp(logProbability);
        }
    }

    public DensityIntegral(DoubleUnaryOperator logDensity, Support support) {
        this.logDensity = logDensity;
        this.axis = TimeAxis.over(support);
    }

    /** Returns the tail that the density falls toward, where no peak can be stepped over, unless that holds nearly all. */
    public Tail smallerTail(double time) {
        double start = axis.position(time);
        double step = 1e-7 * Math.max(1, Math.abs(start));
        double rise = height(start + step) - height(start - step);
        Tail downhill = tail(start, rise < 0 || (!(rise > 0) && start > 0) ? 1 : -1);
        if (downhill.logProbability() <= -0.05) {
            return downhill;
        }
        Tail uphill = tail(start, -downhill.side());
        return uphill.logProbability() > -1e-6 && Double.isNaN(downhill.logProbability()) ? downhill : uphill;
    }

    /** Returns the whole integral, taken both ways from the highest point that a scan finds. */
    public double total() {
        double top = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (double position = -40; position <= 40; position += 0.25) {
            double height =
                    Math.abs(position) < Math.abs(axis.end(position < 0 ? -1 : 1)) ? height(position) : Double.NaN;
            if (height > highest && Double.isFinite(height)) {
                top = position;
                highest = height;
            }
        }
        return Math.exp(tail(top, -1).logProbability()) + Math.exp(tail(top, 1).logProbability());
    }

    /** Past the end the density goes on as the power law that it has become there. */
    private Tail tail(double start, int side) {
        double length = Math.max(0, side * (axis.end(side) - start));
        LogQuadrature rule = LogQuadrature.over(length, t -> height(start + side * t));
        double last = start + side * length;
        double height = height(last);
        double logRest = Double.NEGATIVE_INFINITY;
        if (height > rule.logIntegral() - 45 && Double.isFinite(height)) {
            double fall = height(last - side) - height;
            logRest = fall > 1e-9 ? height - Math.log(fall) : Double.POSITIVE_INFINITY;
        }
        return new Tail(side, LogSpace.logSumExp(rule.logIntegral(), logRest));
    }

    private double height(double position) {
        double time = axis.time(position);
        return logDensity.applyAsDouble(time) + axis.logSlope(time);
    }
}
