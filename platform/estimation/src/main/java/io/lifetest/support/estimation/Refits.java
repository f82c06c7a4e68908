package io.lifetest.support.estimation;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.plans.Bootstrap;
import io.lifetest.support.search.FitWarning;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/**
 * What a bootstrap's refits gave. Whatever it leaves out is noted on the fit.
 *
 * @param <T> what is kept of each
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Refits<T> {
    public static final Option<Integer> REPLICATES =
            Option.integer("replicates", "tests to refit", 1).orElse(999);

    private final int count;
    private final double level;
    private final Fit.Builder fit;
    private final List<T> usable;

    /** Runs the request's plan again under a law, or else resamples its units, and analyses each sample, on all cores. */
    public Refits(FitRequest request, int count, Law law, Function<Sample, Optional<T>> analysis, Fit.Builder fit) {
        this.count = count;
        this.level = request.level();
        this.fit = fit;
        Rerun rerun = request.plan().map(Rerun::under).orElseGet(() -> Bootstrap.resamplingUnits(request.sample()));
        this.usable = Refitting.repeatedly(count, request, rerun, law, analysis);
        int failed = count - usable.size();
        fit.diagnostic(new Diagnostic(
                        "replicates", request.plan().isPresent() ? "Tests re-run" : "Resamples of units", count))
                .diagnostic(new Diagnostic("failedRefits", "Failed refits", failed));
        if (failed > 0) {
            fit.warn(CommonWarning.FAILED_REFITS.of(
                    failed + " of " + count + " bootstrap samples had no failure or no"
                            + " estimate and are left out, so the intervals may be too narrow; compare them with ",
                    Message.option("interval", "profile"),
                    "."));
        }
    }

    /**
     * Reads an interval's {@link #REPLICATES}.
     *
     * @throws InputException if they are too few for the level
     */
    public static int replicates(Options options, double level) {
        int count = options.get(REPLICATES);
        if (rank(count, level) < 1) {
            throw new InputException("In " + options.spec().name() + ", " + Text.count(count, "replicate")
                    + " cannot place the ends of a "
                    + Text.number(100 * level, 10) + "% interval; give replicates="
                    + Text.number(Math.ceil(20 / (1 - level) - 1e-6) - 1) + " or more.");
        }
        return count;
    }

    public List<T> usable() {
        return usable;
    }

    /**
     * Returns the equal-tailed percentiles of some figure of the refits, unless it is NaN in too many.
     *
     * @param estimand its name
     * @param lacking what a refit with NaN lacks, such as "value"
     */
    public Optional<Interval> percentiles(String estimand, String lacking, ToDoubleFunction<T> figure) {
        double[] draws = usable.stream()
                .mapToDouble(figure)
                .filter(draw -> !Double.isNaN(draw))
                .sorted()
                .toArray();
        int rank = rank(draws.length, level);
        if (2 * draws.length < count || rank < 1) {
            fit.warn(CommonWarning.NO_INTERVAL.of(
                    "Only " + draws.length + " of " + count + " refits could be used for " + estimand
                            + ", too few for an interval; use ",
                    Message.together(Message.option("method", "ml"), Message.option("interval", "profile")),
                    "."));
            return Optional.empty();
        }
        if (draws.length < usable.size()) {
            fit.warn(FitWarning.REFITS_LEFT_OUT.of(
                    "The interval of " + estimand + " leaves out " + Text.count(usable.size() - draws.length, "refit")
                            + " that gave it no " + lacking + ", so it may be too narrow; compare it with ",
                    Message.option("interval", "profile"),
                    "."));
        }
        return Optional.of(new Interval(draws[rank - 1], draws[draws.length - rank]));
    }

    /** Returns the rank of the draw at each end, rounded outward. */
    private static int rank(int draws, double level) {
        return (int) Math.floor((draws + 1.0) * (1 - level) / 2 + 1e-9);
    }
}
