package io.lifetest.simulation.study;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** What runs a study's replications. It only computes: results are added up in order by whoever asked. */
public interface Workers extends AutoCloseable {
    /** Starts workers elsewhere. Provide it through {@link ServiceLoader}. */
    interface Cluster {
        /** Takes the cluster's address, and the plugin jars that the workers need. */
        Workers start(String master, Study study, List<String> pluginJars);
    }

    /** Hands a cell's replications with the indices from one on to the sink: in order, in parts, and one part at a time. */
    void run(int cell, long first, int count, Consumer<List<Replication>> sink);

    /** Returns how long one call should take, in seconds, for its overhead not to matter. */
    double idealSeconds();

    @Override
    void close();

    /** Returns workers on some threads of this machine. */
    static Workers local(Study study, int threads) {
        return new LocalWorkers(study, threads);
    }
}
