package io.lifetest.data;

import io.lifetest.api.Warning;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A sample ready to fit, with the plan behind it if that is known.
 *
 * @param planIsImplied whether the plan was read off the file, not named by the user
 */
@API(status = API.Status.EXPERIMENTAL)
public record DataSet(Recording source, Sample sample, Optional<TestPlan> plan, boolean planIsImplied) {
    public String file() {
        return source.file();
    }

    public List<Warning> warnings() {
        return source.warnings();
    }

    /** Returns the default request to fit a model to these data. */
    public FitRequest request(Model model) {
        return applyTo(FitRequest.of(model, sample));
    }

    /** Returns the request with these data and their plan. */
    public FitRequest applyTo(FitRequest request) {
        // The plan made this sample, so it is named first and spared a second pass over the rows.
        FitRequest empty = request.withSample(Sample.ofFailures());
        return plan.map(empty::withPlan).orElse(empty).withSample(sample);
    }
}
