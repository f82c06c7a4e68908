package io.lifetest.benchmarks;

import io.lifetest.simulation.study.Cell;
import io.lifetest.simulation.study.Replication;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One replication of a study: a new sample, its fit and its intervals. */
public class Replications extends Timed {
    @Param({"20", "200"})
    int failures;

    private Cell classical;
    private Cell bayesian;
    private long index;

    @Setup
    public void prepare() {
        classical = Work.fwdCell(failures, "ml", "wald", "");
        bayesian = Work.fwdCell(failures, "bayes", "", Work.FWD_PRIORS);
    }

    @Benchmark
    public Replication ml() {
        return classical.replicate(index++);
    }

    @Benchmark
    public Replication bayes() {
        return bayesian.replicate(index++);
    }
}
