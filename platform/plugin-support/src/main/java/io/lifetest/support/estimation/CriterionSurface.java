package io.lifetest.support.estimation;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A criterion to maximise, over a search space. */
@API(status = API.Status.EXPERIMENTAL)
public final class CriterionSurface implements Objective {
    private final SearchSpace space;
    private final Sample sample;
    private final ToDoubleFunction<double[]> criterion;
    private final Optional<Likelihood> likelihood;
    private final Optional<Derivatives> derivatives;
    private final LongAdder evaluations = new LongAdder();

    /** They take hundreds of evaluations, and both the search and the intervals need them. */
    private volatile @Nullable List<double[]> starts;

    /** As {@link Likelihood#derivatives}. */
    private interface Derivatives {
        OptionalDouble at(double[] values, double[] gradient, double[][] hessian);
    }

    private CriterionSurface(
            SearchSpace space,
            Sample sample,
            ToDoubleFunction<double[]> criterion,
            Optional<Derivatives> derivatives,
            Optional<Likelihood> likelihood) {
        this.derivatives = derivatives;
        this.space = space;
        this.sample = sample;
        this.criterion = criterion;
        this.likelihood = likelihood;
    }

    /** Returns the log-likelihood, with exact derivatives where the family has them. */
    public static CriterionSurface of(Likelihood likelihood) {
        return new CriterionSurface(
                likelihood.space(),
                likelihood.sample(),
                likelihood::value,
                Optional.of(likelihood::derivatives),
                Optional.of(likelihood));
    }

    static CriterionSurface ofDistance(SearchSpace space, Sample sample, ToDoubleFunction<Law> distance) {
        ToDoubleFunction<double[]> closeness = values -> space.model()
                .lawAt(values)
                .map(law -> -distance.applyAsDouble(law))
                .orElse(Double.NaN);
        return new CriterionSurface(space, sample, closeness, Optional.empty(), Optional.empty());
    }

    static CriterionSurface ofHazards(SearchSpace space, Sample sample, List<HazardTerms> levels) {
        HazardDistance distance = new HazardDistance(space.model(), levels);
        return new CriterionSurface(
                space, sample, distance::value, Optional.of(distance::derivatives), Optional.empty());
    }

    /** Returns points to climb from: the family's own, and then the best combinations of the data's scales. */
    public List<double[]> startingPoints() {
        List<double[]> known = starts == null ? new StartingPoints(this).all() : starts;
        starts = known;
        return known.stream().map(double[]::clone).toList();
    }

    boolean isLikelihood() {
        return likelihood.isPresent();
    }

    /** Returns the same likelihood of other rows. */
    CriterionSurface over(Sample other) {
        return of(likelihood.orElseThrow().over(other));
    }

    /** Returns the same likelihood with a threshold kept from passing an earlier time. */
    CriterionSurface foldedAt(int axis, double limit) {
        return of(likelihood.orElseThrow().in(space.foldedAt(axis, limit)));
    }

    long evaluations() {
        return evaluations.sum();
    }

    Sample sample() {
        return sample;
    }

    SearchSpace space() {
        return space;
    }

    @Override
    public double value(double[] point) {
        return valueFor(space.values(point));
    }

    /** Takes all the family's parameter values, not a point. */
    double valueFor(double[] values) {
        evaluations.increment();
        return criterion.applyAsDouble(values);
    }

    @Override
    public Optional<Expansion> exactly(double[] point) {
        if (derivatives.isEmpty()) {
            return Optional.empty();
        }
        evaluations.increment();
        double[] values = space.values(point);
        double[] gradient = new double[values.length];
        double[][] hessian = Vectors.square(values.length);
        OptionalDouble value = derivatives.get().at(values, gradient, hessian);
        return value.isPresent()
                ? Optional.of(space.chain(point, new Expansion(value.getAsDouble(), gradient, hessian)))
                : Optional.empty();
    }

    @Override
    public boolean isInLabelOrder(double[] point) {
        return Arrays.equals(space.inLabelOrder(point), point);
    }

    @Override
    public boolean isWorthScanning(int axis) {
        return space.isWorthScanning(axis);
    }

    /** A density can be infinite at its threshold, and the likelihood then grows as that nears the first failure. */
    @Override
    public boolean isPole(double[] point) {
        return IntStream.range(0, point.length)
                        .filter(axis -> space.parameter(axis).isThreshold()
                                && Math.abs(point[axis]) < SearchSpace.AT_FIRST_FAILURE)
                        .anyMatch(axis -> valueWith(point, axis, 1e-7) > valueWith(point, axis, 1e-6) + 0.01
                                && (space.parameter(axis).isUpperThreshold()
                                        || !Double.isFinite(valueWith(point, axis, 0))))
                || (isLikelihood()
                        && space.model().movingSupport().stream().anyMatch(parameter -> !parameter.isThreshold())
                        && space.law(point).filter(this::hasPoleAtFailure).isPresent());
    }

    /** There the law has put some of its mass on one failure, in a far narrower range than the data's. */
    @Override
    public boolean isOnSpike(double[] point) {
        double spread = sample.spread();
        return isLikelihood()
                && space.law(point)
                        .filter(law -> sample.observations().stream()
                                .filter(row -> row.kind() == Observation.Kind.EXACT)
                                .anyMatch(row -> law.inGroup(row.group()).density(row.lower())
                                                * Math.min(spread, Math.abs(row.lower()))
                                        > 200))
                        .isPresent();
    }

    /** The same holds at an end that is a function of several parameters. */
    private boolean hasPoleAtFailure(Law law) {
        double close = 1e-5 * sample.spread();
        DoubleBinaryOperator rise = (end, inward) -> law.logDensity(end + inward / 100) - law.logDensity(end + inward);
        Support support = law.support();
        return (Math.abs(support.upper() - sample.lastTime()) < close
                        && rise.applyAsDouble(support.upper(), -close) > 1e-3)
                || (Math.abs(sample.firstFailure() - support.lower()) < close
                        && rise.applyAsDouble(support.lower(), close) > 1e-3);
    }

    private double valueWith(double[] point, int axis, double coordinate) {
        double[] moved = point.clone();
        moved[axis] = coordinate;
        return value(moved);
    }
}
