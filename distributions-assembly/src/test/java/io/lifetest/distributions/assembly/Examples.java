package io.lifetest.distributions.assembly;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the example files that have a column of times, and perhaps one of removals. */
final class Examples {
    private Examples() {}

    static Sample sample(String name) throws IOException {
        Sample.Builder sample = Sample.builder();
        Files.readAllLines(Path.of("../examples", name + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(cells -> {
                    double time = Double.parseDouble(cells[0]);
                    sample.add(Observation.failure(time))
                            .add(Observation.censored(time).times(cells.length > 1 ? Double.parseDouble(cells[1]) : 0));
                });
        return sample.build();
    }
}
