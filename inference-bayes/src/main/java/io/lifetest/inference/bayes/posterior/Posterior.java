package io.lifetest.inference.bayes.posterior;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.StartingValues;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.LogLikelihood;
import io.lifetest.api.model.Model;
import io.lifetest.inference.bayes.prior.Prior;
import io.lifetest.inference.bayes.prior.Priors;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The log posterior density over unconstrained coordinates, Jacobian included, up to a constant. */
public final class Posterior implements Objective {
    private final Model model;
    private final Sample sample;
    private final Priors priors;
    private final List<Axis> axes;
    private final LogLikelihood likelihood;
    private final List<Cut> cuts;

    /** A place on an axis beyond which the density is taken as zero. */
    record Cut(int axis, int side, double position) {}

    public Posterior(Model model, Sample sample, Priors priors) {
        this.model = model;
        this.sample = sample;
        this.priors = priors;
        int[] free = model.freeIndices();
        this.axes = IntStream.range(0, free.length)
                .mapToObj(axis -> Axis.of(model.parameters().get(free[axis]), free[axis], priors.get(axis), sample))
                .toList();
        this.likelihood = LogLikelihood.of(model.family(), sample);
        this.cuts = List.of();
    }

    private Posterior(Posterior whole, List<Cut> cuts) {
        this.model = whole.model;
        this.sample = whole.sample;
        this.priors = whole.priors;
        this.axes = whole.axes;
        this.likelihood = whole.likelihood;
        this.cuts = List.copyOf(cuts);
    }

    Posterior cutAt(List<Cut> places) {
        return new Posterior(this, places);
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
        for (Cut cut : cuts) {
            if (cut.side() * (point[cut.axis()] - cut.position()) > 0) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        double[] values = values(point);
        double sum = likelihood.value(values) + logPrior(point, values);
        return Double.isFinite(sum) ? sum : Double.NEGATIVE_INFINITY;
    }

    /** The likelihood's derivatives are exact; the prior's are differences, which cost nothing beside them. */
    @Override
    public Optional<Expansion> exactly(double[] point) {
        double[] values = values(point);
        double[] gradient = new double[values.length];
        double[][] hessian = new double[values.length][values.length];
        OptionalDouble value =
                cuts.isEmpty() ? likelihood.derivatives(values, gradient, hessian) : OptionalDouble.empty();
        if (value.isEmpty()) {
            return Optional.empty();
        }
        Objective prior = at -> logPrior(at, values(at));
        Expansion sum = prior.expand(point);
        for (int i = 0; i < point.length; i++) {
            Axis axis = axes.get(i);
            double bend = (axis.slope(point[i] + 1e-5) - axis.slope(point[i] - 1e-5)) / 2e-5;
            sum.gradient()[i] += gradient[axis.index()] * axis.slope(point[i]);
            sum.hessian()[i][i] += axis.range().equals(Domain.POSITIVE)
                            && axis.parameter().domain().lower() == 0
                    ? 0
                    : gradient[axis.index()] * bend;
            for (int j = 0; j < point.length; j++) {
                sum.hessian()[i][j] += hessian[axis.index()][axes.get(j).index()]
                        * axis.slope(point[i])
                        * axes.get(j).slope(point[j]);
            }
        }
        return Optional.of(new Expansion(value.getAsDouble() + sum.value(), sum.gradient(), sum.hessian()));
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
                .map(this::point)
                .filter(point -> Double.isFinite(value(point)))
                .toList();
    }

    private double[] point(double[] values) {
        return axes.stream()
                .mapToDouble(axis -> axis.position(values[axis.index()]))
                .toArray();
    }

    private double logPrior(double[] point, double[] values) {
        double sum = priors.logDensity(values);
        for (int i = 0; i < point.length; i++) {
            sum += axes.get(i).logJacobian(point[i]);
        }
        return sum;
    }
}
