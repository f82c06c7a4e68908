package io.lifetest.support.estimation;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.numerics.Replicates;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/** Simulates tests like a given one and analyses each, as bootstraps, calibrations and tests of fit all do. */
@API(status = API.Status.EXPERIMENTAL)
public final class Refitting {
    private Refitting() {}

    /** Gives nothing if the test cannot be simulated, or the analysis refuses it or gives nothing. */
    public static <T> Optional<T> once(
            Rerun rerun, Law law, RandomGenerator random, Function<Sample, Optional<T>> analysis) {
        try {
            return analysis.apply(rerun.simulate(law, random));
        } catch (InputException unfittable) {
            return Optional.empty();
        }
    }

    /**
     * Does so on all cores, with results that depend on the request's seed alone, and tells its monitor. The list is shorter than the count by the tests
     * that gave nothing, and the caller must tell the user of those.
     */
    public static <T> List<T> repeatedly(
            int count, FitRequest request, Rerun rerun, Law law, Function<Sample, Optional<T>> analysis) {
        return counted(count, request, random -> once(rerun, law, random, analysis));
    }

    /** Does the same for a job that simulates its own tests. */
    public static <T> List<T> counted(int count, FitRequest request, Function<RandomGenerator, Optional<T>> job) {
        Runnable done = request.monitor().counting("refits", count);
        return Replicates.run(count, request.seed(), random -> {
                    Optional<T> result = job.apply(random);
                    done.run();
                    return result;
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }
}
