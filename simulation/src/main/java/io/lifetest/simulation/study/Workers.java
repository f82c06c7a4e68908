package io.lifetest.simulation.study;

import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.LongStream;

/** What runs a study's replications. It only computes: results are added up in order by whoever asked. */
public interface Workers extends AutoCloseable {
    /** Starts workers elsewhere. Provide it through {@link ServiceLoader}. */
    interface Cluster {
        /** Takes the cluster's address, and the plugin jars that the workers need. */
        Workers start(String master, Study study, List<String> pluginJars);
    }

    /** Returns a cell's replications with the indices from one on, in order. */
    List<Replication> run(int cell, long first, int count);

    /** Returns how long one call should take, in seconds, for its overhead not to matter. */
    double idealSeconds();

    @Override
    void close();

    /** Returns workers on some threads of this machine. */
    static Workers local(Study study, int threads) {
        // Parallel streams inside a fit run in the pool that calls them, so they keep to these threads too.
        ForkJoinPool pool = new ForkJoinPool(threads);
        return new Workers() {
            @Override
            public List<Replication> run(int cell, long first, int count) {
                return pool.submit(() -> LongStream.range(first, first + count)
                                .parallel()
                                .mapToObj(study.cells().get(cell)::replicate)
                                .toList())
                        .join();
            }

            @Override
            public double idealSeconds() {
                return 0.5;
            }

            @Override
            public void close() {
                pool.shutdownNow();
            }
        };
    }
}
