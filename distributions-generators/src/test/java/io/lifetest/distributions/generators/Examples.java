package io.lifetest.distributions.generators;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the example files that have a column of times, and perhaps one of removals or of status. */
final class Examples {
    private Examples() {}

    static Sample sample(String name) throws IOException {
        Sample.Builder sample = Sample.builder();
        List<String> lines = Files.readAllLines(Path.of("../examples", name + ".csv"));
        boolean hasStatus = lines.get(0).endsWith(",status");
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            double time = Double.parseDouble(cells[0]);
            double second = cells.length > 1 ? Double.parseDouble(cells[1]) : 0;
            sample.add(Observation.failure(time).times(hasStatus ? second : 1))
                    .add(Observation.censored(time).times(hasStatus ? 1 - second : second));
        }
        return sample.build();
    }
}
