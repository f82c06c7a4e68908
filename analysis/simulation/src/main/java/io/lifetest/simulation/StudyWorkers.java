package io.lifetest.simulation;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.simulation.study.Study;
import io.lifetest.simulation.study.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Where a study's replications run. The results are the same everywhere. */
@API(status = API.Status.EXPERIMENTAL)
public final class StudyWorkers {
    private static final int MOST_THREADS = 4096;

    private final Function<Study, Workers> starter;

    private StudyWorkers(Function<Study, Workers> starter) {
        this.starter = starter;
    }

    /**
     * Runs them on this machine.
     *
     * @throws InputException unless there are from 1 to 4,096 threads
     */
    public static StudyWorkers threads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw InputException.of(
                    "A study cannot run on " + count + " threads; give from 1 to " + MOST_THREADS + " with ",
                    Message.option("threads"),
                    ".");
        }
        return new StudyWorkers(study -> Workers.local(study, count));
    }

    /** Runs them on Apache Spark, which is sent the plugins' jars. It needs lifetest-spark.jar on the class path. */
    public static StudyWorkers spark(String master, List<Path> pluginJars) {
        List<String> jars = pluginJars.stream().map(Path::toString).toList();
        return new StudyWorkers(study -> ServiceLoader.load(Workers.Cluster.class)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "This installation has no Spark; run ./lifetest from the source tree, or give lifetest-spark.jar to spark-submit."))
                .start(master, study, jars));
    }

    Workers start(Study study) {
        return starter.apply(study);
    }
}
