package io.lifetest.support.estimation;

import io.lifetest.api.Domain;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.IntervalKind;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.fit.Quantity;
import io.lifetest.support.search.ConfidenceRegion;
import io.lifetest.support.search.FitWarning;
import java.util.OptionalInt;

/** Says where a classical fit's intervals promise more than the data can give. */
final class IntervalWarnings {
    /** With 20 failures, a 90% profile bound on a Weibull B10 holds 86% of the time. */
    private static final int FEWEST_FOR_ONE_SIDE = 50;

    private IntervalWarnings() {}

    static void report(SolvedInference inference, IntervalKind kind, Fit.Builder fit) {
        FitRequest request = inference.request();
        if (request.sample().has(DataFeature.CUTOFFS) && !boundsLife(inference)) {
            fit.warn(FitWarning.CUTOFF_UNBOUNDED.of(
                    "These records hold only early failures, and fit any longer life about as well, so they do not bound the scale from above."
                            + " Rely on lower bounds alone, or add the units that are still running."));
        }
        // The errors of an interval's two ends largely cancel in its level, and a one-sided bound has only one.
        double failures = request.sample().failures();
        if (request.bound() != Bound.BOTH
                && failures < FEWEST_FOR_ONE_SIDE
                && inference.solution().space().size() > 1
                && !IntervalTrait.ACCURATE_ON_EACH_SIDE.isOf(kind)) {
            fit.warn(FitWarning.ROUGH_BOUND.of(
                    "With " + Text.count(Math.rint(failures), "failure")
                            + ", a one-sided bound can hold less often than its level says."
                            + " For a test stopped at a failure use ",
                    Message.option("interval", "bootstrap-t"),
                    ", and with a known shape ",
                    Message.option("interval", "chi-square"),
                    "."));
        }
    }

    /** Follows the median's profile whatever interval was asked for, since Wald's always has two ends. */
    private static boolean boundsLife(SolvedInference inference) {
        int group = inference.request().sample().observations().get(0).group();
        boolean hasNegativeTimes = inference.request().model().widestSupport().lower() < 0;
        Estimand median = new Estimand(
                Quantity.of(
                        "median",
                        hasNegativeTimes ? Domain.REAL : Domain.POSITIVE,
                        law -> law.inGroup(group).quantile(0.5)),
                OptionalInt.empty());
        double z = inference.criticalValue();
        return new ConfidenceRegion(inference.solution().optimum(), z * z / 2, inference.onAxes())
                .range(inference.solution().interest(median))
                .filter(ends -> Double.isFinite(ends.high()))
                .isPresent();
    }
}
