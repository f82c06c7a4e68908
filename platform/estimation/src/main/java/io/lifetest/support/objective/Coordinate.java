package io.lifetest.support.objective;

import io.lifetest.api.Domain;
import io.lifetest.numerics.LogSpace;
import org.apiguardian.api.API;

/**
 * The map from an unconstrained z to one parameter, for every search and sampler. A real parameter is sinh z, so that
 * far from 0 it moves as a logarithm does; any other range uses its own map.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Coordinate {
    private final Domain range;
    private final double logWidth;

    /** NaN unless the coordinate folds. */
    private final double fold;

    /** 1 if the values lie above the fold, and −1 if below. */
    private final int side;

    /** NaN unless the value is a multiple of z. */
    private final double unit;

    private Coordinate(Domain range, double fold, int side) {
        this(range, fold, side, Double.NaN);
    }

    private Coordinate(Domain range, double fold, int side, double unit) {
        this.unit = unit;
        this.side = side;
        this.range = range;
        this.fold = fold;
        this.logWidth =
                Double.isFinite(range.upper()) ? Math.log(range.upper() - range.lower()) : Double.POSITIVE_INFINITY;
    }

    public static Coordinate over(Domain range) {
        return new Coordinate(range, Double.NaN, 0);
    }

    /** Returns unit·z, which keeps straight the ridge between a coefficient and the parameters that make up for it. */
    public static Coordinate linear(double unit) {
        return new Coordinate(Domain.REAL, Double.NaN, 0, unit);
    }

    /** Returns limit/cosh z. A threshold's usual estimate, on the edge of what the data allow, is then a smooth peak at 0. */
    static Coordinate foldedAt(double limit) {
        return new Coordinate(Domain.POSITIVE, limit, -1);
    }

    /** Returns limit·cosh z, for an upper threshold. */
    static Coordinate foldedAbove(double limit) {
        return new Coordinate(Domain.POSITIVE, limit, 1);
    }

    public double value(double z) {
        if (isLinear()) {
            return unit * z;
        }
        if (folds()) {
            // A search mostly sits on the fold, and Java calls the hyperbolic functions natively.
            return z == 0 ? fold : side < 0 ? fold / Math.cosh(z) : fold * Math.cosh(z);
        }
        return range.isReal() ? Math.sinh(z) : inside(range.fromUnconstrained(z), z);
    }

    /** Rounding would put a value on an edge other than 0 long before z ends, and so raise a wall across a plateau. */
    private double inside(double value, double z) {
        if (range.contains(value) || !Double.isFinite(z) || value == 0 || !Double.isFinite(value)) {
            return value;
        }
        return z > 0 ? Math.nextDown(range.upper()) : Math.nextUp(range.lower());
    }

    /** Inverts {@link #value}; a value past the fold is moved back to it. */
    public double position(double value) {
        if (isLinear()) {
            return value / unit;
        }
        if (folds()) {
            double ratio = Math.max(1, side < 0 ? fold / value : value / fold);
            return Math.log(ratio) + Math.log1p(Math.sqrt(1 - 1 / (ratio * ratio)));
        }
        return range.isReal()
                ? Math.copySign(Math.log(Math.abs(value) + Math.hypot(value, 1)), value)
                : range.toUnconstrained(value);
    }

    /** Returns the logarithm of the size of the derivative of {@link #value}. */
    public double logJacobian(double z) {
        if (isLinear()) {
            return Math.log(unit);
        }
        if (folds()) {
            return Math.log(Math.abs(value(z) * slope(z)));
        }
        if (range.isReal()) {
            return Math.log(Math.cosh(z));
        }
        return Double.isInfinite(range.upper()) ? z : logWidth + z - 2 * LogSpace.log1pExp(z);
    }

    /** Returns the derivative by z of the value on its range's own unconstrained scale, on which kernels differentiate. */
    double slope(double z) {
        if (isLinear()) {
            return unit;
        }
        return folds() ? side * (z == 0 ? z : Math.tanh(z)) : range.isReal() ? Math.cosh(z) : 1;
    }

    /** Returns the derivative of {@link #slope}, given its value. */
    double bend(double z, double slope) {
        return folds() ? side * (1 - slope * slope) : range.isReal() && !isLinear() ? Math.sinh(z) : 0;
    }

    private boolean isLinear() {
        return !Double.isNaN(unit);
    }

    private boolean folds() {
        return !Double.isNaN(fold);
    }
}
