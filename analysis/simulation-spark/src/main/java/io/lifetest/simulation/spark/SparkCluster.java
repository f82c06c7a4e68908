package io.lifetest.simulation.spark;

import io.lifetest.api.InputException;
import io.lifetest.simulation.study.Replication;
import io.lifetest.simulation.study.Study;
import io.lifetest.simulation.study.StudyDesign;
import io.lifetest.simulation.study.Workers;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;

/** Runs replications on Apache Spark. The driver adds them up in order, so the results are those of a local run. */
public final class SparkCluster implements Workers.Cluster {
    /** Stands for whatever master spark-submit was given. */
    static final String SUBMITTED = "submitted";

    @Override
    public Workers start(String master, Study study, List<String> pluginJars) {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.app.name", "lifetest study")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // A site may prefer Kryo, which cannot rebuild the records and immutable lists that are sent.
                .set("spark.serializer", JavaSerializer.class.getName());
        if (!master.equals(SUBMITTED)) {
            conf.setMaster(master);
        }
        if (conf.get("spark.master", "").startsWith("local")) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.ui.enabled", "false");
        }
        JavaSparkContext context = connect(conf);
        if (!master.equals(SUBMITTED)) {
            // As a URL, since Spark's own jarOfClass leaves the spaces in a path encoded.
            context.addJar(SparkCluster.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString());
        }
        pluginJars.forEach(jar -> context.addJar(Path.of(jar).toUri().toString()));
        return new SparkWorkers(context, study.design());
    }

    @SuppressWarnings("CatchingUnchecked") // Scala throws SparkException without declaring it.
    private static JavaSparkContext connect(SparkConf conf) {
        try {
            return new JavaSparkContext(conf);
        } catch (Exception refused) {
            throw new InputException(
                    "Spark could not start (" + refused.getMessage() + "); check the master's address.");
        }
    }

    private record SparkWorkers(JavaSparkContext context, StudyDesign design) implements Workers {
        private static final int TASKS_PER_CORE = 3;

        @Override
        public void run(int cell, long first, int count, Consumer<List<Replication>> sink) {
            int tasks = Math.min(count, TASKS_PER_CORE * context.defaultParallelism());
            List<Task> parts = IntStream.range(0, tasks)
                    .mapToObj(task -> new Task(
                            design, cell, first + (long) count * task / tasks, first + count * (task + 1L) / tasks))
                    .toList();
            sink.accept(context.parallelize(parts, tasks)
                    .flatMap(task -> task.run().iterator())
                    .collect());
        }

        @Override
        public double idealSeconds() {
            return 10;
        }

        @Override
        public void close() {
            context.close();
        }
    }
}
