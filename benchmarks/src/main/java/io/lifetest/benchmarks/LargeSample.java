package io.lifetest.benchmarks;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.io.IOException;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Weibull ML with standard errors, from two columns in memory as survreg gets them. */
public class LargeSample extends Timed {
    @Param("")
    String file;

    @Param({"100000", "1000000"})
    int rows;

    private double[] times;
    private double[] statuses;

    @Setup
    public void read() throws IOException {
        times = Work.column(Path.of(file), 0);
        statuses = Work.column(Path.of(file), 1);
    }

    @Benchmark
    public Fit weibull() {
        Sample.Builder sample = Sample.builder();
        for (int i = 0; i < rows; i++) {
            sample.add(Observation.between(times[i], statuses[i] == 1 ? times[i] : Double.POSITIVE_INFINITY));
        }
        return Work.CATALOG
                .method("ml")
                .fit(FitRequest.of(Work.CATALOG.model("weibull"), sample.build())
                        .withInterval("wald"));
    }
}
