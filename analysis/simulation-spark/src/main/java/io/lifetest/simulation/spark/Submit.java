package io.lifetest.simulation.spark;

import java.util.stream.Stream;

/** The entry point for spark-submit, which takes the arguments of {@code lifetest study}. */
public final class Submit {
    private Submit() {}

    public static void main(String[] arguments) {
        int status = io.lifetest.app.Main.run(
                Stream.concat(Stream.of("study", "--spark", SparkCluster.SUBMITTED), Stream.of(arguments))
                        .toArray(String[]::new));
        // A cluster manager takes any call of exit as a failure.
        if (status != 0) {
            System.exit(status);
        }
    }
}
