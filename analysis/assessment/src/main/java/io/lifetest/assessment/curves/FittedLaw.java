package io.lifetest.assessment.curves;

import io.lifetest.api.Domain;
import io.lifetest.api.Monitor;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The curves and pointwise bands of a fit's law, or of one that follows from it, such as that at use. A band has both edges even
 * under a one-sided bound, and each is then such a bound. It is immutable, and works out only what is asked of it.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class FittedLaw {
    private static final int DRAWS = 2000;
    private static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);

    /** A rise by less than this part of the share failed cannot be seen. */
    private static final double SLIGHT = 0.002;

    private final Fit fit;
    private final FitMethod method;
    private final UnaryOperator<Law> part;
    private final double from;

    private FittedLaw(Fit fit, FitMethod method, UnaryOperator<Law> part, double from) {
        this.fit = fit;
        this.method = method;
        this.part = part;
        this.from = from;
    }

    /** Takes the method that made the fit, which gives its bands. */
    public static FittedLaw of(Fit fit, FitMethod method) {
        return new FittedLaw(fit, method, law -> law, Double.NEGATIVE_INFINITY);
    }

    public FittedLaw inGroup(int group) {
        return through(law -> law.inGroup(group));
    }

    /** Takes constant conditions; with none, those of use. */
    public FittedLaw at(List<Spec.Argument> conditions) {
        return through(law -> law.at(conditions));
    }

    /** Takes a cause's number, counted from 1. */
    public FittedLaw ofCause(int cause) {
        return through(law -> law.causes().get(cause - 1));
    }

    /** Makes survival and density conditional on reaching an age. */
    FittedLaw since(double age) {
        return new FittedLaw(fit, method, part, age);
    }

    private FittedLaw through(UnaryOperator<Law> next) {
        return new FittedLaw(fit, method, law -> next.apply(part.apply(law)), from);
    }

    /** Returns the data behind the whole fit. */
    public Sample sample() {
        return fit.request().sample();
    }

    public Fit fit() {
        return fit;
    }

    /**
     * Returns the law at the estimate.
     *
     * @throws java.util.NoSuchElementException if the fit has none; its bands may still exist
     */
    public Law law() {
        return part.apply(fit.law().orElseThrow());
    }

    public Curve cumulativeHazard(double[] times) {
        Law law = law();
        return Curve.of(times, time -> -logSurvival(law, time));
    }

    public Curve survival(double[] times) {
        return cumulativeHazard(times).withHeights(hazard -> Math.exp(-hazard));
    }

    public Curve hazard(double[] times) {
        return Curve.of(times, law()::hazard);
    }

    public Curve density(double[] times) {
        Law law = law();
        return Curve.of(times, time -> Math.exp(law.logDensity(time) - law.logSurvival(from)));
    }

    /** Returns when the {@link #cumulativeHazard} reaches some values. */
    public double[] timesAt(double... hazards) {
        Law law = law();
        return Arrays.stream(hazards)
                .map(hazard -> law.timeAtCumulativeHazard(hazard - law.logSurvival(from)))
                .toArray();
    }

    /** Returns the times from one cumulative hazard to another. The last time of the data stands for one that is never reached. */
    public Interval span(double fromHazard, double toHazard) {
        double[] times = timesAt(fromHazard, toHazard);
        double last = Double.isFinite(times[1]) ? times[1] : sample().lastTime();
        return new Interval(times[0] < last ? times[0] : last - Math.abs(last) / 2, last);
    }

    /**
     * Returns the band at rising times. Far from the data a quick interval's ends can rise with time, as no survival does; the band is
     * then made from intervals that hold there.
     */
    public Band survivalBand(double[] times) {
        DoubleFunction<Quantity> survival =
                time -> Quantity.of("survival", Domain.UNIT, law -> Math.exp(logSurvival(law, time)), law -> {
                    double log = logSurvival(law, time);
                    return log - Math.log(-Math.expm1(log));
                });
        Band band = band(times, survival);
        boolean hasOther = fit.draws().isEmpty()
                && !mayBeOpen()
                && method.intervalThat(IntervalTrait.FINDS_OPEN_ENDS).isPresent();
        return hasOther && (rises(band.lower()) || rises(band.upper()))
                ? Band.of(times, ofRefit(quantities(times, survival), IntervalTrait.FINDS_OPEN_ENDS))
                : band;
    }

    private static boolean rises(Curve edge) {
        double[] y = edge.y();
        return IntStream.range(1, y.length).anyMatch(i -> y[i] - y[i - 1] > SLIGHT * (1 - y[i - 1]) + 1e-12);
    }

    private double logSurvival(Law law, double time) {
        return law.logSurvival(time) - law.logSurvival(from);
    }

    Band band(double[] x, DoubleFunction<Quantity> quantity) {
        List<Quantity> asked = quantities(x, quantity);
        IntervalTrait wanted = mayBeOpen() ? IntervalTrait.FINDS_OPEN_ENDS : IntervalTrait.QUICK;
        return Band.of(x, fit.draws().map(draws -> ofDraws(draws, asked)).orElseGet(() -> ofRefit(asked, wanted)));
    }

    private List<Quantity> quantities(double[] x, DoubleFunction<Quantity> quantity) {
        return Arrays.stream(x).mapToObj(quantity).map(own -> own.through(part)).toList();
    }

    private List<Interval> ofDraws(Draws draws, List<Quantity> asked) {
        List<Law> laws =
                Arrays.stream(draws.resample(DRAWS)).mapToObj(draws::law).toList();
        int outside = (int) (laws.size() * (1 - fit.request().level()) / 2);
        return asked.stream()
                .map(quantity ->
                        laws.stream().mapToDouble(quantity::valueFor).sorted().toArray())
                .map(sorted -> Double.isNaN(sorted[sorted.length - 1])
                        ? UNKNOWN
                        : new Interval(sorted[outside], sorted[sorted.length - 1 - outside]))
                .toList();
    }

    /** An exact interval is kept. Any other gives way to one with a trait, if the method has such. */
    private List<Interval> ofRefit(List<Quantity> asked, IntervalTrait wanted) {
        FitRequest request = fit.request()
                .withBound(Bound.BOTH)
                .withLevel(fit.request().level())
                .withMonitor(Monitor.NONE)
                .withQuantities(asked);
        boolean isExact = method.intervals().stream()
                .filter(IntervalTrait.EXACT::isOf)
                .anyMatch(kind -> fit.interval().map(Spec::name).equals(Optional.of(kind.id())));
        return method
                .fit(method.intervalThat(wanted)
                        .filter(quicker -> !isExact)
                        .map(request::withInterval)
                        .orElse(request))
                .quantities()
                .stream()
                .map(estimate -> estimate.interval().orElse(UNKNOWN))
                .toList();
    }

    private boolean mayBeOpen() {
        return fit.status() == Fit.Status.BOUNDARY || fit.request().sample().has(DataFeature.CUTOFFS);
    }
}
