package io.lifetest.support.estimation;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.IntervalKind;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Percentile intervals for an estimator that gives only point estimates, from refitting tests like the observed one. */
@API(status = API.Status.EXPERIMENTAL)
public final class PercentileBootstrap {
    /** The interval to offer in {@link Estimator#intervals}. */
    public static final Described KIND = new Kind(
            "bootstrap",
            "Percentiles of refits; re-runs the plan, or else resamples units",
            List.of(Refits.REPLICATES),
            Set.of(IntervalTrait.REFITS));

    private final Spec spec;
    private final FitRequest request;
    private final int count;

    private record Kind(String id, String summary, List<Option<?>> options, Set<IntervalTrait> traits)
            implements IntervalKind {}

    /**
     * Reads a request's interval.
     *
     * @throws InputException if that is another kind, or has too few replicates for its level
     */
    public PercentileBootstrap(FitRequest request) {
        this.request = request;
        this.spec = request.interval().orElseGet(() -> new Spec(KIND.id(), List.of()));
        this.count = Refits.replicates(
                Options.bind(spec, spec.select("interval", List.of(KIND)).options()), request.level());
    }

    /**
     * Returns estimates with their intervals, and notes on the fit what went wrong.
     *
     * @param law the one to simulate from
     * @param refit gives the same estimates for another sample, with NaN for one that it lacks, or nothing
     */
    public List<Estimate> around(
            List<Estimate> estimates, Law law, Function<Sample, Optional<double[]>> refit, Fit.Builder fit) {
        Refits<double[]> refits = new Refits<>(request, count, law, refit, fit.interval(spec));
        List<Estimate> all = new ArrayList<>();
        for (Estimate estimate : estimates) {
            int place = all.size();
            all.add(
                    estimate.value().isEmpty()
                            ? estimate
                            : refits.percentiles(estimate.name(), "value", values -> values[place])
                                    .map(estimate::withInterval)
                                    .orElse(estimate));
        }
        return all;
    }
}
