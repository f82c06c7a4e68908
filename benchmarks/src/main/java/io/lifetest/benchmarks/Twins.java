package io.lifetest.benchmarks;

import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One model fitted to samples of its built-in twin, with n = 25 and m = 20. */
public class Twins extends Timed {
    private static final int SAMPLES = 256;

    /** The true law, with a bar for each comma. */
    @Param("nh(alpha=1| lambda=1.5)")
    String truth;

    @Param("nh")
    String model;

    private List<FitRequest> requests;
    private FitMethod method;
    private int index;

    @Setup
    public void simulate() {
        Law law = Work.CATALOG.model(Work.withCommas(truth)).law();
        Model fitted = Work.CATALOG.model(model);
        TestPlan plan = Work.CATALOG.plan(Work.scheme(20));
        requests = Replicates.run(
                SAMPLES,
                1,
                random -> FitRequest.of(fitted, plan.simulate(law, random)).withInterval("wald"));
        method = Work.CATALOG.method("ml");
    }

    @Benchmark
    public Fit fit() {
        return method.fit(requests.get(index++ % SAMPLES));
    }
}
