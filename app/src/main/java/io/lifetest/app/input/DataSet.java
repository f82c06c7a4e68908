package io.lifetest.app.input;

import io.lifetest.api.Warning;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.plan.TestPlan;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A sample ready to fit, with the plan behind it if that is known. */
public record DataSet(Recording source, Sample sample, Optional<TestPlan> plan) {
    public String file() {
        return source.file();
    }

    public List<Warning> warnings() {
        return source.warnings();
    }

    /** Returns the request with these data and their plan. */
    public FitRequest applyTo(FitRequest request) {
        FitRequest filled = request.withSample(sample);
        return plan.map(filled::withPlan).orElse(filled);
    }

    /** Runs a step, and adds the file and line to a fault that it finds in the data. */
    public <T> T placingFaults(Supplier<T> step) {
        return source.placingFaults(step);
    }
}
