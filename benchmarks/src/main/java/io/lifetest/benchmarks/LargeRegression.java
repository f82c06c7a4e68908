package io.lifetest.benchmarks;

import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.structures.Effects;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Weibull regression with standard errors, from columns in memory as survreg gets them. */
public class LargeRegression extends Timed {
    private static final List<String> NAMES =
            IntStream.rangeClosed(1, 10).mapToObj(i -> "x" + i).toList();

    @Param("")
    String file;

    @Param({"100000", "1000000"})
    int rows;

    /** The time, the status and the covariates. */
    private double[][] columns;

    @Setup
    public void read() throws IOException {
        columns = new double[2 + NAMES.size()][];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = Work.column(Path.of(file), i);
        }
    }

    @Benchmark
    public Fit weibull() {
        Sample.Builder sample = Sample.builder();
        Conditions.Builder conditions = Conditions.builder(NAMES);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < NAMES.size(); j++) {
                conditions.set(j, columns[2 + j][i]);
            }
            double time = columns[0][i];
            sample.add(Observation.between(time, columns[1][i] == 1 ? time : Double.POSITIVE_INFINITY)
                    .inGroup(conditions.endRow(0)));
        }
        Model model = Effects.of(List.of("life ~ " + String.join(" + ", NAMES)), Work.CATALOG)
                .model(Work.CATALOG.model("weibull"), conditions.build());
        return Work.CATALOG
                .method("ml")
                .fit(FitRequest.of(model, sample.build()).withInterval("wald"));
    }
}
