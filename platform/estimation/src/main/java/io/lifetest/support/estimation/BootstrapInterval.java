package io.lifetest.support.estimation;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Intervals from refitting simulated tests: the estimates' percentiles, or those of their t statistics. */
record BootstrapInterval(String id, String summary, boolean studentised) implements IntervalKind {
    static final BootstrapInterval PERCENTILE = new BootstrapInterval(
            "bootstrap", "Percentiles of refits; re-runs the plan, or else resamples units", false);
    static final BootstrapInterval STUDENTISED =
            new BootstrapInterval("bootstrap-t", "The same refits, studentised on the log or logit scale", true);

    private static final Option<Integer> REPLICATES =
            Option.integer("replicates", "tests to refit", 1).orElse(999);

    @Override
    public List<Option<?>> options() {
        return List.of(REPLICATES);
    }

    @Override
    public Set<IntervalTrait> traits() {
        return studentised
                ? Set.of(IntervalTrait.REFITS, IntervalTrait.ACCURATE_ON_EACH_SIDE)
                : Set.of(IntervalTrait.REFITS);
    }

    @Override
    public Function<Estimand, Optional<Interval>> prepare(Inference inference, Options options) {
        int count = replicates(options, inference.request().level());
        if (studentised && inference.covariance().isEmpty()) {
            inference
                    .fit()
                    .warn("no-interval", "bootstrap-t needs standard errors, and this fit has none; use profile.");
            return estimand -> Optional.empty();
        }
        Refits refits = Refits.of(inference, count, studentised);
        return estimand -> Double.isFinite(estimand.estimate(inference.solution()))
                ? interval(inference, refits, estimand, count)
                : Optional.empty();
    }

    int replicates(Options options, double level) {
        int count = options.get(REPLICATES);
        if (rank(count, level) < 1) {
            throw new InputException("In " + id + ", " + Text.count(count, "replicate") + " cannot place the ends of a "
                    + Text.number(100 * level, 10) + "% interval; give replicates="
                    + Text.number(Math.ceil(20 / (1 - level) - 1e-6) - 1) + " or more.");
        }
        return count;
    }

    /** Returns the percentiles of the draws of the usable refits among some count, unless too many have no value. */
    Optional<Interval> ends(String name, double[] usable, int count, double level, Fit.Builder fit) {
        double[] draws = Arrays.stream(usable)
                .filter(draw -> !Double.isNaN(draw))
                .sorted()
                .toArray();
        int rank = rank(draws.length, level);
        if (2 * draws.length < count || rank < 1) {
            fit.warn(
                    "no-interval",
                    "Only " + draws.length + " of " + count + " refits could be used for " + name
                            + ", too few for an interval; use ml with profile.");
            return Optional.empty();
        }
        if (draws.length < usable.length) {
            fit.warn(
                    "refits-left-out",
                    "The interval of " + name + " leaves out " + Text.count(usable.length - draws.length, "refit")
                            + " that gave it no " + (studentised ? "standard error" : "value")
                            + ", so it may be too narrow; compare it with profile.");
        }
        return Optional.of(new Interval(draws[rank - 1], draws[draws.length - rank]));
    }

    private Optional<Interval> interval(Inference inference, Refits refits, Estimand estimand, int count) {
        double centre = estimand.unconstrained(inference.solution());
        double[] draws = refits.draws(estimand).stream()
                .mapToDouble(draw -> studentised ? (draw.value() - centre) / draw.error() : draw.value())
                .toArray();
        double error = studentised ? inference.unconstrainedError(estimand) : 0;
        Domain domain = estimand.domain();
        return ends(estimand.name(), draws, count, inference.request().level(), inference.fit())
                .map(ends -> new Interval(
                        domain.fromUnconstrained(studentised ? centre - ends.high() * error : ends.low()),
                        domain.fromUnconstrained(studentised ? centre - ends.low() * error : ends.high())))
                .filter(interval -> interval.low() <= interval.high());
    }

    /** Returns the rank of the draw at each end, rounded outward. */
    private static int rank(int draws, double level) {
        return (int) Math.floor((draws + 1.0) * (1 - level) / 2 + 1e-9);
    }
}
