package io.lifetest.inference.bayes.posterior;

import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.StartingValues;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.inference.bayes.prior.Priors;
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

/** The log posterior density over unconstrained coordinates, Jacobian included, up to a constant. */
public final class Posterior implements Objective {

    private final Model model;
    private final Sample sample;
    private final Priors priors;
    private final List<Axis> axes;
    private final Likelihood likelihood;
    private final List<Cut> cuts;
    private final Optional<ToDoubleFunction<double[]>> tilt;

    /** Default priors treat like components alike, so keeping those in order loses nothing. */
    private final boolean ordersLabels;

    /** For each axis that is a logarithm, its prior in that closed form if it has one. */
    private final List<Optional<Prior.OfLog>> ofLogs;

    /** A place on an axis beyond which the density is taken as zero. */
    record Cut(int axis, int side, double position) {}

    public Posterior(Likelihood likelihood, Priors priors) {
        this.model = likelihood.model();
        this.sample = likelihood.sample();
        this.priors = priors;
        int[] free = model.freeIndices();
        this.axes = IntStream.range(0, free.length)
                .mapToObj(axis -> Axis.of(model.parameters().get(free[axis]), free[axis], priors.get(axis), sample))
                .toList();
        this.likelihood = likelihood;
        this.cuts = List.of();
        this.tilt = Optional.empty();
        this.ordersLabels = priors.areAllDefault()
                && IntStream.range(0, 12)
                        .mapToObj(trial -> Probe.law(model, trial).values())
                        .anyMatch(values -> !isOrdered(values));
        this.ofLogs = IntStream.range(0, free.length)
                .mapToObj(axis ->
                        priors.get(axis).ofLog().filter(any -> axes.get(axis).isLogarithm()))
                .toList();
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
        this.ofLogs = whole.ofLogs;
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
        double[] values = model.fixedValues();
        for (int i = 0; i < point.length; i++) {
            values[axes.get(i).index()] = axes.get(i).value(point[i]);
        }
        return values;
    }

    @Override
    public double value(double[] point) {
        return height(point, values(point));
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
        double[] values = model.fixedValues();
        for (int n = 0; n < heights.length; n++) {
            for (int i = 0; i < point.length; i++) {
                point[i] = points[i][n];
                values[axes.get(i).index()] = columns[i][n];
            }
            heights[n] = height(point, values);
            for (int i = 0; i < values.length; i++) {
                drawn[offset + n * values.length + i] = values[i];
            }
        }
        return heights;
    }

    /** The likelihood's derivatives are exact; the prior's may be differences. */
    @Override
    public Optional<Expansion> exactly(double[] point) {
        double[] values = values(point);
        double[] gradient = new double[values.length];
        double[][] hessian = Vectors.square(values.length);
        OptionalDouble value = cuts.isEmpty() && keepsOrder(values)
                ? likelihood.derivatives(values, gradient, hessian)
                : OptionalDouble.empty();
        if (value.isEmpty()) {
            return Optional.empty();
        }
        Expansion sum = priorExpansion(point, values);
        double[] slopes = new double[point.length];
        for (int i = 0; i < point.length; i++) {
            Axis axis = axes.get(i);
            slopes[i] = axis.slope(point[i]);
            sum.gradient()[i] += gradient[axis.index()] * slopes[i];
            sum.hessian()[i][i] += gradient[axis.index()] * axis.bend(point[i]);
            for (int j = 0; j <= i; j++) {
                sum.hessian()[i][j] += hessian[axis.index()][axes.get(j).index()] * slopes[i] * slopes[j];
                sum.hessian()[j][i] = sum.hessian()[i][j];
            }
        }
        return Optional.of(new Expansion(value.getAsDouble() + sum.value(), sum.gradient(), sum.hessian()));
    }

    private Expansion priorExpansion(double[] point, double[] values) {
        if (tilt.isPresent() || !priors.areIndependent()) {
            Objective prior = at -> logPrior(at, values(at));
            return prior.expand(point);
        }
        double[] gradient = new double[point.length];
        double[][] hessian = Vectors.square(point.length);
        double sum = 0;
        for (int i = 0; i < point.length; i++) {
            double z = point[i];
            double x = values[axes.get(i).index()];
            double here = logPrior(i, z, x, values);
            sum += here;
            if (ofLogs.get(i).isPresent()) {
                gradient[i] = ofLogs.get(i).get().slope(z, x);
                hessian[i][i] = ofLogs.get(i).get().bend(x);
            } else {
                int axis = i;
                Objective own = at -> logPrior(axis, at[0], axes.get(axis).value(at[0]), values);
                Expansion along = own.expand(new double[] {z});
                gradient[i] = along.gradient()[0];
                hessian[i][i] = along.hessian()[0][0];
            }
        }
        return new Expansion(sum, gradient, hessian);
    }

    private double height(double[] point, double[] values) {
        for (int i = 0; i < cuts.size(); i++) {
            Cut cut = cuts.get(i);
            if (cut.side() * (point[cut.axis()] - cut.position()) > 0) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        double sum = likelihood.value(values) + logPrior(point, values);
        return Double.isFinite(sum) && keepsOrder(values) ? sum : Double.NEGATIVE_INFINITY;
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
        double[] centre = model.fixedValues();
        IntStream.range(0, size())
                .forEach(i -> centre[axes.get(i).index()] = priors.get(i).typical());
        return Stream.of(
                        sample.failures() > 0 ? model.family().startingValues(sample) : List.<double[]>of(),
                        StartingValues.guess(model, sample, values -> value(point(values))),
                        List.of(centre))
                .flatMap(List::stream)
                .map(values -> ordersLabels && model.lawAt(values).isPresent() ? model.inLabelOrder(values) : values)
                .map(this::point)
                .filter(point -> Double.isFinite(value(point)))
                .toList();
    }

    private double[] point(double[] values) {
        double[] point = new double[axes.size()];
        Arrays.setAll(point, i -> axes.get(i).position(values[axes.get(i).index()]));
        return point;
    }

    private double logPrior(double[] point, double[] values) {
        double sum = tilt.isPresent() ? tilt.get().applyAsDouble(values) : 0;
        for (int i = 0; i < point.length; i++) {
            sum += logPrior(i, point[i], values[axes.get(i).index()], values);
        }
        return sum;
    }

    /** Returns one axis' part, with its Jacobian. */
    private double logPrior(int axis, double z, double x, double[] values) {
        Optional<Prior.OfLog> closed = ofLogs.get(axis);
        return closed.isPresent()
                ? closed.get().value(z, x)
                : priors.get(axis).density().log(x, values) + axes.get(axis).logJacobian(z);
    }
}
