package io.lifetest.inference.bayes.posterior;

import io.lifetest.api.model.Parameter;
import io.lifetest.inference.bayes.prior.Centring;
import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.inference.bayes.prior.Priors;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import io.lifetest.support.objective.ParametricObjective.Order;
import io.lifetest.support.objective.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The log posterior density over unconstrained coordinates, Jacobian included, up to a constant. An axis holds the value
 * that its prior describes, which under a regression may be one at the centre of the data.
 */
public final class Posterior implements Objective {
    private static final double DEEP = 100;

    private final SearchSpace space;
    private final Hints hints;
    private final Priors priors;
    private final List<Axis> axes;
    private final ParametricObjective likelihood;
    private final List<Cut> cuts;
    private final Optional<ToDoubleFunction<double[]>> tilt;

    /** Default priors treat like components alike, so keeping those in order loses nothing. */
    private final boolean ordersLabels;

    private final JointPrior prior;
    private final Centring centring;

    /** A place on an axis beyond which the density is taken as zero. */
    record Cut(int axis, int side, double position) {}

    public Posterior(ParametricObjective likelihood, Priors priors) {
        this.space = likelihood.space();
        this.hints = likelihood.hints();
        this.priors = priors;
        this.axes = IntStream.range(0, space.size())
                .mapToObj(axis -> Axis.of(space, axis, priors.get(axis), priors.step(axis)))
                .toList();
        this.likelihood = likelihood;
        this.cuts = List.of();
        this.tilt = Optional.empty();
        this.ordersLabels = priors.areAllDefault() && hints.hasLikeComponents();
        this.prior = new JointPrior(space, priors, axes);
        this.centring = priors.centring();
    }

    private Posterior(Posterior whole, List<Cut> cuts, Optional<ToDoubleFunction<double[]>> tilt) {
        this.tilt = tilt;
        this.ordersLabels = whole.ordersLabels;
        this.space = whole.space;
        this.hints = whole.hints;
        this.priors = whole.priors;
        this.axes = whole.axes;
        this.likelihood = whole.likelihood;
        this.cuts = List.copyOf(cuts);
        this.prior = whole.prior;
        this.centring = whole.centring;
    }

    Posterior cutAt(List<Cut> places) {
        return new Posterior(this, Stream.concat(cuts.stream(), places.stream()).toList(), tilt);
    }

    /** Returns this density times a factor, given by its logarithm at all the model's parameter values. */
    public Posterior tiltedBy(ToDoubleFunction<double[]> logFactor) {
        return new Posterior(this, cuts, Optional.of(logFactor));
    }

    /** Returns whether proper priors and a likelihood without a spike make it certain to have a finite integral. */
    boolean isSurelyProper() {
        return tilt.isEmpty() && priors.spread() == Prior.Spread.PROPER;
    }

    /** Returns the number of the model's parameters, fixed or free. */
    public int width() {
        return space.parameters().size();
    }

    /** Returns the number of places beyond which an endless tail was cut off. */
    public int cutCount() {
        return cuts.size();
    }

    List<Axis> axes() {
        return axes;
    }

    public int size() {
        return axes.size();
    }

    /** Returns all the model's parameter values at a point. */
    public double[] values(double[] point) {
        return centring.toUse(prior.values(point));
    }

    @Override
    public double value(double[] point) {
        double[] centred = prior.values(point);
        return height(point, centred, centring.toUse(centred));
    }

    @Override
    public boolean isWorthScanning(int axis) {
        return space.isWorthScanning(axis);
    }

    /**
     * Returns how far below the mode a tail is followed. A regression tilts its posterior for each of many long-tailed
     * quantities, and their far ends, where no kernel serves, would take longer than the sampling.
     */
    double depthToFollow() {
        return tilt.isPresent() && priors.hasCoefficients() ? DEEP : Double.POSITIVE_INFINITY;
    }

    /** Returns whether an axis' tails need following. One of many coefficients under the default, a normal prior, does not. */
    boolean mayHaveLongTails(int axis) {
        return isWorthScanning(axis) || !priors.isDefault(axis);
    }

    /**
     * Returns the value at each of some points, which come as a column for each axis.
     *
     * @param drawn receives all the model's parameter values for each point in turn, from the offset on
     */
    public double[] heights(double[][] points, double[] drawn, int offset) {
        double[][] columns = new double[points.length][];
        Arrays.setAll(columns, i -> axes.get(i).values(points[i]));
        double[] heights = new double[points[0].length];
        double[] point = new double[points.length];
        double[] centred = space.fixedValues();
        for (int n = 0; n < heights.length; n++) {
            for (int i = 0; i < point.length; i++) {
                point[i] = points[i][n];
                centred[axes.get(i).index()] = columns[i][n];
            }
            double[] values = centring.toUse(centred);
            heights[n] = height(point, centred, values);
            for (int i = 0; i < values.length; i++) {
                drawn[offset + n * values.length + i] = values[i];
            }
        }
        return heights;
    }

    /** The likelihood's derivatives are exact; the prior's may be differences. Only differences show an ascent that a cut is near. */
    @Override
    public Optional<Expansion> exactly(double[] point) {
        double[] centred = prior.values(point);
        double[] values = centring.toUse(centred);
        return cuts.isEmpty() && keepsOrder(values)
                ? likelihood.exactlyAt(values, Order.HESSIAN).map(own -> withHessian(own, point, centred))
                : Optional.empty();
    }

    @Override
    public Optional<Expansion> exactGradient(double[] point) {
        double[] centred = prior.values(point);
        double[] values = centring.toUse(centred);
        return !isCutOff(point) && keepsOrder(values)
                ? likelihood.exactlyAt(values, Order.GRADIENT).map(own -> withGradient(own, point, centred, values))
                : Optional.empty();
    }

    private Expansion withHessian(Expansion own, double[] point, double[] centred) {
        double[] gradient = own.gradient();
        double[][] hessian = own.hessian();
        centring.chain(centred, gradient, hessian);
        Expansion sum = priorExpansion(point, centred);
        double[] slopes = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            Axis axis = axes.get(i);
            slopes[i] = axis.slope(point[i]);
            sum.gradient()[i] += gradient[axis.index()] * slopes[i];
            sum.hessian()[i][i] += gradient[axis.index()] * axis.bend(point[i], slopes[i]);
            for (int j = 0; j <= i; j++) {
                sum.hessian()[i][j] += hessian[axis.index()][axes.get(j).index()] * slopes[i] * slopes[j];
                sum.hessian()[j][i] = sum.hessian()[i][j];
            }
        }
        return new Expansion(own.value() + sum.value(), sum.gradient(), sum.hessian());
    }

    private Expansion withGradient(Expansion own, double[] point, double[] centred, double[] values) {
        centring.chain(centred, own.gradient());
        double[] gradient = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            Axis axis = axes.get(i);
            gradient[i] = own.gradient()[axis.index()] * axis.slope(point[i]) + prior.slope(i, point, centred);
            if (tilt.isPresent()) {
                gradient[i] += JointPrior.difference(at -> logTilt(values(at)), point, i);
            }
        }
        return new Expansion(own.value() + prior.addedTo(logTilt(values), point, centred), gradient);
    }

    /** Returns whether the density is zero here by design, and not by overflow: past a cut, out of label order or off the support. */
    public boolean isWalledOff(double[] point) {
        double[] values = values(point);
        return space.admits(values) && (isCutOff(point) || !keepsOrder(values) || hasMovingWall());
    }

    /** Returns whether there may be any such place. */
    public boolean hasWalls() {
        return !cuts.isEmpty() || ordersLabels || hasMovingWall();
    }

    /** Returns whether the data can fall outside the support. A threshold's axis ends before they do. */
    private boolean hasMovingWall() {
        return hints.movingSupport().stream().anyMatch(parameter -> !parameter.isThreshold());
    }

    private Expansion priorExpansion(double[] point, double[] centred) {
        if (tilt.isEmpty() && priors.areIndependent()) {
            return prior.expand(point, centred);
        }
        Objective whole = at -> {
            double[] there = prior.values(at);
            return prior.addedTo(logTilt(centring.toUse(there)), at, there);
        };
        return whole.expand(point);
    }

    private double height(double[] point, double[] centred, double[] values) {
        if (isCutOff(point)) {
            return Double.NEGATIVE_INFINITY;
        }
        double sum = likelihood.valueAt(values) + prior.addedTo(logTilt(values), point, centred);
        return Double.isFinite(sum) && keepsOrder(values) ? sum : Double.NEGATIVE_INFINITY;
    }

    private double logTilt(double[] values) {
        return tilt.isPresent() ? tilt.get().applyAsDouble(values) : 0;
    }

    private boolean isCutOff(double[] point) {
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            if (cut.side() * (point[cut.axis()] - cut.position()) > 0) {
                return true;
            }
        }
        return false;
    }

    private boolean keepsOrder(double[] values) {
        return !ordersLabels || (space.admits(values) && isOrdered(values));
    }

    private boolean isOrdered(double[] values) {
        return Arrays.equals(hints.inLabelOrder(values), values);
    }

    Prior.Spread priorSpread() {
        return priors.spread();
    }

    /** Returns the model's starts, the priors' centre and the best guesses, leaving out any that are impossible. */
    List<double[]> starts() {
        double[] typical = space.fixedValues();
        for (int i = 0; i < size(); i++) {
            Parameter parameter = axes.get(i).parameter();
            boolean isUnplaced = parameter.isCoefficient() && priors.get(i).spread() == Prior.Spread.IMPROPER;
            typical[axes.get(i).index()] = isUnplaced ? 0 : priors.get(i).typical();
        }
        return Stream.of(
                        hints.starts().stream().map(centring::toCentre).toList(),
                        hints.guesses(values -> value(point(values))),
                        List.of(typical))
                .flatMap(List::stream)
                .map(values -> ordersLabels && space.admits(values) ? hints.inLabelOrder(values) : values)
                .map(this::point)
                .filter(point -> Double.isFinite(value(point)))
                .toList();
    }

    private double[] point(double[] centred) {
        double[] point = new double[axes.size()];
        Arrays.setAll(point, i -> axes.get(i).position(centred[axes.get(i).index()]));
        return point;
    }
}
