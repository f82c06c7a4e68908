package io.lifetest.expressions.integrals;

import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.integration.LogQuadrature;
import java.util.function.DoubleUnaryOperator;

/** Integrals of a density or a hazard at some parameter values, over an axis on which its support is the whole line. */
public final class RateIntegral {
    private static final double SCANNED = 40;

    private final DoubleUnaryOperator logRate;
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

    public RateIntegral(DoubleUnaryOperator logRate, Support support) {
        this.logRate = logRate;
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

    /** Returns the logarithm of the integral from the start of the support. A rate that has died away by the time is taken from its peak. */
    public double logUpTo(double time) {
        double end = axis.position(time);
        double top = height(end - 1) < height(end) + 0.01 ? end : highest(end, 1);
        double logLater = top < end
                ? LogQuadrature.over(end - top, t -> height(top + t)).logIntegral()
                : Double.NEGATIVE_INFINITY;
        return LogSpace.logSumExp(tail(top, -1).logProbability(), logLater);
    }

    /** Returns the whole integral, taken both ways from the highest point that a scan finds. */
    public double total() {
        double top = highest(SCANNED, 0.25);
        return Math.exp(tail(top, -1).logProbability()) + Math.exp(tail(top, 1).logProbability());
    }

    /** Scans the positions up to some last one. */
    private double highest(double last, double step) {
        double top = Math.min(0, last);
        double highest = Double.NEGATIVE_INFINITY;
        for (double position = -SCANNED; position <= Math.min(last, SCANNED); position += step) {
            double height =
                    Math.abs(position) < Math.abs(axis.end(position < 0 ? -1 : 1)) ? height(position) : Double.NaN;
            if (height > highest && Double.isFinite(height)) {
                top = position;
                highest = height;
            }
        }
        return top;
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
        return logRate.applyAsDouble(time) + axis.logSlope(time);
    }
}
