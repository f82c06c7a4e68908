package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.Support;
import io.lifetest.numerics.LogQuadrature;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Quadrature;
import io.lifetest.numerics.UnboundedAxis;
import java.util.function.DoubleUnaryOperator;

/** Integrals of a density at some parameter values, over an axis on which its support is the whole line. */
public final class DensityIntegral {
    private static final double FARTHEST = 690;

    /** Nearer to an end than this share of its size, the distance from it has too few digits. */
    private static final double NEAREST = 1e-8;

    private final DoubleUnaryOperator logDensity;
    private final UnboundedAxis axis;

    /**
     * The probability on one side of a time.
     *
     * @param side 1 for the later times, and −1 for the earlier
     * @param logRest the logarithm of the part that lies past the range of doubles
     */
    public record Piece(double start, int side, LogQuadrature rule, double logRest) {
        public double logProbability() {
            return LogSpace.logSumExp(rule.logIntegral(), logRest);
        }

        /** Of a whole tail, returns log S for side 1 and log F for side −1. */
        public double logTail(int wanted) {
            return side == wanted ? logProbability() : LogSpace.log1mExp(logProbability());
        }
    }

    public DensityIntegral(DoubleUnaryOperator logDensity, Support support) {
        this.logDensity = logDensity;
        this.axis = new UnboundedAxis(support.lower(), support.upper());
    }

    /** Returns the tail that the density falls toward, where no peak can be stepped over, unless that holds nearly all. */
    public Piece smallerTail(double time) {
        double start = axis.position(time);
        double step = 1e-7 * Math.max(1, Math.abs(start));
        double rise = height(start + step) - height(start - step);
        Piece downhill = tail(start, rise < 0 || (!(rise > 0) && start > 0) ? 1 : -1);
        if (downhill.logProbability() <= -0.05) {
            return downhill;
        }
        Piece uphill = tail(start, -downhill.side());
        return uphill.logProbability() > -1e-6 && Double.isNaN(downhill.logProbability()) ? downhill : uphill;
    }

    public double logDensity(double time) {
        return logDensity.applyAsDouble(time);
    }

    public boolean isAtStart(double time) {
        return time <= axis.lower();
    }

    public Piece between(double earlier, double later) {
        double start = axis.position(earlier);
        return new Piece(
                start,
                1,
                LogQuadrature.over(axis.position(later) - start, t -> height(start + t)),
                Double.NEGATIVE_INFINITY);
    }

    /** Returns the whole integral, taken both ways from the highest point that a scan finds. */
    public double total() {
        double top = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (double position = -40; position <= 40; position += 0.25) {
            double height = Math.abs(position) < Math.abs(end(position < 0 ? -1 : 1)) ? height(position) : Double.NaN;
            if (height > highest && Double.isFinite(height)) {
                top = position;
                highest = height;
            }
        }
        return Math.exp(tail(top, -1).logProbability()) + Math.exp(tail(top, 1).logProbability());
    }

    /** Hands over the times of a piece's nodes, with weights that add up to 1. */
    public void forEachNode(Piece piece, Quadrature.NodeConsumer consumer) {
        piece.rule().forEachNode((t, weight) -> consumer.accept(axis.value(piece.start() + piece.side() * t), weight));
    }

    /** Past the end the density goes on as the power law that it has become there. */
    private Piece tail(double start, int side) {
        double length = Math.max(0, side * (end(side) - start));
        LogQuadrature rule = LogQuadrature.over(length, t -> height(start + side * t));
        double last = start + side * length;
        double height = height(last);
        double logRest = Double.NEGATIVE_INFINITY;
        if (height > rule.logIntegral() - 45 && Double.isFinite(height)) {
            double fall = height(last - side) - height;
            logRest = fall > 1e-9 ? height - Math.log(fall) : Double.POSITIVE_INFINITY;
        }
        return new Piece(start, side, rule, logRest);
    }

    private double end(int side) {
        double end = side < 0 ? axis.lower() : axis.upper();
        double position = end == 0 || Double.isInfinite(end)
                ? side * FARTHEST
                : axis.position(end - side * NEAREST * Math.abs(end));
        return Double.isNaN(position) ? 0 : position;
    }

    private double height(double position) {
        double time = axis.value(position);
        return logDensity.applyAsDouble(time) + axis.logSlope(time);
    }
}
