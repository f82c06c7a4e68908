package io.lifetest.app;

import io.lifetest.api.data.Conditions;
import io.lifetest.simulation.TestRegion;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** Where, and for how long, a search for levels may test. */
final class RegionOptions {
    @Option(
            names = "--highest",
            paramLabel = "NAME=VALUE,...",
            description = "Search for levels, up to this harshest value of each stress.")
    List<String> highest = new ArrayList<>();

    @Option(
            names = "--lowest",
            paramLabel = "NAME=VALUE,...",
            description = "The mildest value that may be tested (default: that of use).")
    List<String> lowest = new ArrayList<>();

    @Option(names = "--duration", paramLabel = "T", description = "When every level stops, in a search for levels.")
    Optional<Double> duration = Optional.empty();

    boolean isGiven() {
        return !highest.isEmpty() || !lowest.isEmpty() || duration.isPresent();
    }

    TestRegion of(Effects effects, Conditions levels) {
        return new TestRegion(effects, levels, LawOptions.arguments(lowest), LawOptions.arguments(highest));
    }
}
