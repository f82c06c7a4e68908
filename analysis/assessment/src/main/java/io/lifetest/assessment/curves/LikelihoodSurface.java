package io.lifetest.assessment.curves;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.model.Parameter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErf;
import org.apiguardian.api.API;

/** The log-likelihood about its maximum, whichever estimator made a fit: its profiles and its contours. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class LikelihoodSurface {
    private static final int STEPS_EACH_WAY = 11;
    private static final int NODES_EACH_WAY = 20;

    /** A profile is followed to this many times its cut-off, or that at 95% if it lies lower. */
    private static final double PAST_CUT_OFF = 1.6;

    /** It is followed for this many of its parameter's units, a factor of about 1,000, and then for as long as it still falls. */
    private static final double FAR = 7;

    private static final double FARTHEST = 200;
    private static final double LEAST_FALL = 0.05;

    private static final int MOST_HALVINGS = 5;

    private final Fit shown;
    private final FitMethod maximiser;
    private final Fit maximum;

    /** Takes any fit, and maximum likelihood. It finds the maximum at once. */
    public LikelihoodSurface(Fit fit, FitMethod maximiser) {
        this.shown = fit;
        this.maximiser = maximiser;
        FitRequest request = FitRequest.of(fit.request().model(), fit.request().sample());
        this.maximum = maximiser.fit(maximiser
                .intervalThat(IntervalTrait.QUICK)
                .map(request::withInterval)
                .orElse(request));
    }

    /**
     * Returns the profile of the parameter at a place in the family's order, with the cut-off at the fit's level. There is none if the
     * likelihood has no finite maximum, or the parameter has neither an estimate nor an end to its interval.
     *
     * @param range values to span in place of those that reach the depth
     */
    public Optional<Profile> profile(int index, Optional<Interval> range) {
        Parameter parameter = maximum.request().model().parameters().get(index);
        Domain domain = parameter.domain();
        double[] known = DoubleStream.concat(
                        maximum.parameters().get(index).value().stream(),
                        shown.parameters().get(index).interval().stream()
                                .flatMapToDouble(ends -> DoubleStream.of(ends.low(), ends.high())))
                .filter(domain::contains)
                .map(domain::toUnconstrained)
                .toArray();
        if (known.length == 0 || maximum.logLikelihood().isEmpty()) {
            return Optional.empty();
        }
        double cutOff = cutOff(shown.request().level());
        double depth = PAST_CUT_OFF * Math.min(cutOff, cutOff(0.95));
        double[] x = across(
                index,
                known[0],
                STEPS_EACH_WAY,
                side -> range.map(ends -> side < 0 ? ends.low() : ends.high())
                        .filter(domain::contains)
                        .map(domain::toUnconstrained)
                        .orElseGet(() -> end(index, known, side, depth)));
        double[] y =
                Arrays.stream(x).parallel().map(value -> drop(parameter, value)).toArray();
        return Optional.of(new Profile(new Curve(x, y), cutOff, depth));
    }

    /**
     * Returns the joint regions of two free parameters at some levels, with any others at their best for each point. There are none unless
     * the maximum is a peak at which both have standard errors.
     */
    public Optional<Contours> contours(int one, int other, List<Double> levels) {
        if (maximum.status() != Fit.Status.CONVERGED
                || IntStream.of(one, other)
                        .anyMatch(
                                i -> maximum.parameters().get(i).standardError().isEmpty())) {
            return Optional.empty();
        }
        double depth = 1.05 * Math.log1p(-Collections.max(levels));
        return Optional.of(LikelihoodGrid.of(maximum, one, nodes(one, depth), other, nodes(other, depth))
                .contours(levels));
    }

    /** A contour reaches as far along a parameter as that one's profile stays above it. */
    private double[] nodes(int index, double depth) {
        Parameter parameter = maximum.request().model().parameters().get(index);
        double[] top = {
            parameter
                    .domain()
                    .toUnconstrained(maximum.parameters().get(index).value().orElseThrow())
        };
        // With no other parameter to climb in, a node is one evaluation, and a finer grid resolves a thin ridge.
        int count = maximum.request().model().freeIndices().length == 2 ? 2 * NODES_EACH_WAY : NODES_EACH_WAY;
        return across(index, top[0], count, side -> end(index, top, side, depth));
    }

    /** Returns a parameter's values from a place on the unconstrained scale to an end on each side, which is -1 or 1. Steps grow far out. */
    private double[] across(int index, double centre, int steps, IntToDoubleFunction end) {
        Parameter parameter = maximum.request().model().parameters().get(index);
        double near = 3 * (parameter.domain().isReal() && error(index) > 0 ? error(index) : parameter.unit());
        return IntStream.of(-1, 1)
                .parallel()
                .mapToDouble(end)
                .flatMap(last -> Arrays.stream(Curve.grid(0, Math.log1p(Math.abs(last - centre) / near), steps, false))
                        .map(step -> centre + Math.copySign(near * Math.expm1(step), last - centre)))
                .map(place -> allowed(parameter, place))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Minus half the quantile of the chi-square law with one degree of freedom. */
    private static double cutOff(double level) {
        return -Math.pow(InverseErf.value(level), 2);
    }

    /** Walks from the first of some known places, on the unconstrained scale, until the profile passes the depth; and no less far than the others. */
    private double end(int index, double[] known, int direction, double depth) {
        Parameter parameter = maximum.request().model().parameters().get(index);
        double error = error(index);
        double far = DoubleStream.concat(
                        DoubleStream.of(
                                FAR * parameter.unit(), parameter.domain().isReal() ? 20 * error : 0),
                        Arrays.stream(known).map(place -> 2 * direction * (place - known[0])))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        DoubleUnaryOperator dropAt = distance -> drop(parameter, allowed(parameter, known[0] + direction * distance));
        double inside = 0;
        double outside = Math.min(far, error > 0 ? 1.1 * Math.sqrt(-2 * depth) * error : 0.3 * parameter.unit());
        double drop = dropAt.applyAsDouble(outside);
        double before = 0;
        double farthest = Math.max(far, FARTHEST * parameter.unit());
        while (drop > depth && outside < (drop < before - LEAST_FALL ? farthest : far)) {
            inside = outside;
            before = drop;
            outside = Math.min(outside < far ? far : farthest, 1.6 * outside);
            drop = dropAt.applyAsDouble(outside);
        }
        // An end far down the side would leave few of the points in view.
        for (int i = 0; i < MOST_HALVINGS && !(drop > 2 * depth); i++) {
            double middle = inside / 2 + outside / 2;
            double there = dropAt.applyAsDouble(middle);
            if (there > depth) {
                inside = middle;
            } else {
                outside = middle;
                drop = there;
            }
        }
        return known[0] + direction * (Double.isNaN(drop) ? inside : outside);
    }

    /** Returns a standard error on the unconstrained scale, or NaN. */
    private double error(int index) {
        Estimate estimate = maximum.parameters().get(index);
        Domain domain = maximum.request().model().parameters().get(index).domain();
        return estimate.standardError().orElse(Double.NaN)
                / domain.jacobian(estimate.value().orElse(Double.NaN));
    }

    /** Returns the value at a place on the unconstrained scale, or for a threshold the nearest that the data allow. */
    private double allowed(Parameter parameter, double place) {
        double value = parameter.domain().fromUnconstrained(place);
        if (!parameter.isThreshold()) {
            return value;
        }
        double limit = parameter.limitIn(maximum.request().sample());
        return parameter.isUpperThreshold() ? Math.max(value, limit) : Math.min(value, limit);
    }

    private double drop(Parameter parameter, double value) {
        FitRequest request = maximum.request();
        try {
            Fit held = maximiser.fit(FitRequest.of(request.model().fix(parameter.name(), value), request.sample())
                    .withoutUncertainty());
            return held.logLikelihood().orElse(Double.NaN)
                    - maximum.logLikelihood().orElseThrow();
        } catch (InputException impossible) {
            return Double.NaN;
        }
    }
}
