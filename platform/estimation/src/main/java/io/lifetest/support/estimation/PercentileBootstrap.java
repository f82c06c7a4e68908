package io.lifetest.support.estimation;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Percentile intervals for an estimator that gives only point estimates, from refitting tests like the observed one. */
@API(status = API.Status.EXPERIMENTAL)
public final class PercentileBootstrap {
    /** The interval to offer in {@link Estimator#intervals}. */
    public static final Described KIND = BootstrapInterval.PERCENTILE;

    private final Spec spec;
    private final FitRequest request;
    private final int count;

    /**
     * Reads a request's interval.
     *
     * @throws InputException if that is another kind, or has too few replicates for its level
     */
    public PercentileBootstrap(FitRequest request) {
        this.request = request;
        this.spec = request.interval().orElseGet(() -> new Spec(KIND.id(), List.of()));
        this.count = BootstrapInterval.PERCENTILE.replicates(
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
        List<double[]> refits = Refitting.repeatedly(count, request.seed(), Refits.rerun(request), law, refit);
        Refits.report(request, count, refits.size(), fit.interval(spec));
        List<Estimate> all = new ArrayList<>();
        for (Estimate estimate : estimates) {
            int place = all.size();
            double[] draws =
                    refits.stream().mapToDouble(values -> values[place]).toArray();
            all.add(
                    estimate.value().isEmpty()
                            ? estimate
                            : BootstrapInterval.PERCENTILE
                                    .ends(estimate.name(), draws, count, request.level(), fit)
                                    .map(estimate::withInterval)
                                    .orElse(estimate));
        }
        return all;
    }
}
