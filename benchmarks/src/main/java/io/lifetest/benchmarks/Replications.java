package io.lifetest.benchmarks;

import io.lifetest.simulation.study.Cell;
import io.lifetest.simulation.study.Replication;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One replication of a study: a new sample, its fit and its intervals. */
public class Replications extends Timed {
    @Param("fwd")
    String family;

    /** This and the priors have a bar for each comma. */
    @Param("alpha=2| lambda=1")
    String truth;

    @Param("ml")
    String method;

    @Param("default")
    String interval;

    @Param("default")
    String priors;

    @Param("20")
    int failures;

    private Cell cell;
    private long index;

    @Setup
    public void prepare() {
        cell = Work.cell(family, Work.withCommas(truth), failures, method, chosen(interval), chosen(priors));
    }

    @Benchmark
    public Replication replicate() {
        return cell.replicate(index++);
    }

    private static String chosen(String setting) {
        return setting.equals("default") ? "" : Work.withCommas(setting);
    }
}
