package io.lifetest.inference.bayes.posterior;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Probe;
import io.lifetest.inference.bayes.prior.Centring;
import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.inference.bayes.prior.Priors;
import io.lifetest.laws.StartingValues;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import io.lifetest.support.estimation.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The log posterior density over unconstrained coordinates, Jacobian included, up to a constant. An axis holds the value
 * that its prior describes, which under a regression may be one at the centre of the data.
 */
public final class Posterior implements Objective {
    private static final double DEEP = 100;

    private final Model model;
    private final Sample sample;
    private final Priors priors;
    private final List<Axis> axes;
    private final Likelihood likelihood;
    private final List<Cut> cuts;
    private final Optional<ToDoubleFunction<double[]>> tilt;

    /** Default priors treat like components alike, so keeping those in order loses nothing. */
    private final boolean ordersLabels;

    private final JointPrior prior;
    private final Centring centring;

    /** A place on an axis beyond which the density is taken as zero. */
    record Cut(int axis, int side, double position) {}

    public Posterior(Likelihood likelihood, Priors priors) {
        this.model = likelihood.model();
        this.sample = likelihood.sample();
        this.priors = priors;
        int[] free = model.freeIndices();
        this.axes = IntStream.range(0, free.length)
                .mapToObj(axis -> Axis.of(
                        model.parameters().get(free[axis]), free[axis], priors.get(axis), priors.step(axis), sample))
                .toList();
        this.likelihood = likelihood;
        this.cuts = List.of();
        this.tilt = Optional.empty();
        this.ordersLabels = priors.areAllDefault()
                && IntStream.range(0, 12)
                        .mapToObj(trial -> Probe.law(model, trial).values())
                        .anyMatch(values -> !isOrdered(values));
        this.prior = new JointPrior(model, priors, axes);
        this.centring = priors.centring();
    }

    private Posterior(Posterior whole, List<Cut> cuts, Optional<ToDoubleFunction<double[]>> tilt) {
        this.tilt = tilt;
        this.ordersLabels = whole.ordersLabels;
        this.model = whole.model;
        this.sample = whole.sample;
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

    /** Returns this density times a factor, given by its logarithm at all the family's parameter values. */
    public Posterior tiltedBy(ToDoubleFunction<double[]> logFactor) {
        return new Posterior(this, cuts, Optional.of(logFactor));
    }

    /** Returns whether proper priors and a likelihood without a spike make it certain to have a finite integral. */
    boolean isSurelyProper() {
        return tilt.isEmpty() && priors.spread() == Prior.Spread.PROPER;
    }

    public LifetimeDistribution family() {
        return model.family();
    }

    public List<Axis> axes() {
        return axes;
    }

    public int size() {
        return axes.size();
    }

    /** Returns all the family's parameter values at a point. */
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
        return likelihood.space().isWorthScanning(axis);
    }

    /**
     * Returns how far below the mode a tail is followed. A regression tilts its posterior for each of many long-tailed
     * quantities, and their far ends, where no kernel serves, would take longer than the sampling.
     */
    double depthToFollow() {
        return tilt.isPresent() && model.dependsOnConditions() ? DEEP : Double.POSITIVE_INFINITY;
    }

    /** Returns whether an axis' tails need following. One of many coefficients under the default, a normal prior, does not. */
    boolean mayHaveLongTails(int axis) {
        return isWorthScanning(axis) || !priors.isDefault(axis);
    }

    /**
     * Returns the value at each of some points, which come as a column for each axis.
     *
     * @param drawn receives all the family's parameter values for each point in turn, from the offset on
     */
    public double[] heights(double[][] points, double[] drawn, int offset) {
        double[][] columns = new double[points.length][];
        Arrays.setAll(columns, i -> axes.get(i).values(points[i]));
        double[] heights = new double[points[0].length];
        double[] point = new double[points.length];
        double[] centred = model.fixedValues();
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

    /** The likelihood's derivatives are exact; the prior's may be differences. */
    @Override
    public Optional<Expansion> exactly(double[] point) {
        double[] centred = prior.values(point);
        double[] values = centring.toUse(centred);
        double[] gradient = new double[values.length];
        double[][] hessian = Vectors.square(values.length);
        OptionalDouble value = cuts.isEmpty() && keepsOrder(values)
                ? likelihood.derivatives(values, gradient, hessian)
                : OptionalDouble.empty();
        if (value.isEmpty()) {
            return Optional.empty();
        }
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
        return Optional.of(new Expansion(value.getAsDouble() + sum.value(), sum.gradient(), sum.hessian()));
    }

    /** Returns the value and fills in the gradient, unless the likelihood has no exact one here or the point is cut off. */
    public OptionalDouble valueWithGradient(double[] point, double[] gradient) {
        double[] centred = prior.values(point);
        double[] values = centring.toUse(centred);
        double[] byValues = new double[values.length];
        OptionalDouble value =
                isCutOff(point) || !keepsOrder(values) ? OptionalDouble.empty() : likelihood.gradient(values, byValues);
        if (value.isEmpty()) {
            return value;
        }
        centring.chain(centred, byValues);
        for (int i = 0; i < point.length; i++) {
            Axis axis = axes.get(i);
            gradient[i] = byValues[axis.index()] * axis.slope(point[i]) + prior.slope(i, point, centred);
            if (tilt.isPresent()) {
                gradient[i] += JointPrior.difference(at -> logTilt(values(at)), point, i);
            }
        }
        return OptionalDouble.of(value.getAsDouble() + prior.addedTo(logTilt(values), point, centred));
    }

    /** Returns whether the density is zero here by design, and not by overflow: past a cut, out of label order or off the support. */
    public boolean isWalledOff(double[] point) {
        double[] values = values(point);
        return model.lawAt(values).isPresent() && (isCutOff(point) || !keepsOrder(values) || hasMovingWall());
    }

    /** Returns whether there may be any such place. */
    public boolean hasWalls() {
        return !cuts.isEmpty() || ordersLabels || hasMovingWall();
    }

    /** Returns whether the data can fall outside the support. A threshold's axis ends before they do. */
    private boolean hasMovingWall() {
        return model.movingSupport().stream().anyMatch(parameter -> !parameter.isThreshold());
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
        double sum = likelihood.value(values) + prior.addedTo(logTilt(values), point, centred);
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
        return !ordersLabels || (model.lawAt(values).isPresent() && isOrdered(values));
    }

    private boolean isOrdered(double[] values) {
        return Arrays.equals(model.inLabelOrder(values), values);
    }

    Prior.Spread priorSpread() {
        return priors.spread();
    }

    /** Returns the family's starts, the priors' centre and the best guesses, leaving out any that are impossible. */
    List<double[]> starts() {
        double[] typical = model.fixedValues();
        for (int i = 0; i < size(); i++) {
            Parameter parameter = axes.get(i).parameter();
            boolean isUnplaced = parameter.isCoefficient() && priors.get(i).spread() == Prior.Spread.IMPROPER;
            typical[axes.get(i).index()] = isUnplaced ? 0 : priors.get(i).typical();
        }
        List<double[]> own = sample.failures() > 0 ? model.family().startingValues(sample) : List.of();
        return Stream.of(
                        own.stream().map(centring::toCentre).toList(),
                        StartingValues.guess(model, sample, values -> value(point(values))),
                        List.of(typical))
                .flatMap(List::stream)
                .map(values -> ordersLabels && model.lawAt(values).isPresent() ? model.inLabelOrder(values) : values)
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
