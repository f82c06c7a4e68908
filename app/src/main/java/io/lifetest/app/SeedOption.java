package io.lifetest.app;

import java.util.Optional;
import java.util.SplittableRandom;
import picocli.CommandLine.Option;

/** The seed of a command that makes a new sample each time, unless it is given. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: a new one, which is shown).")
    Optional<Long> given = Optional.empty();

    long chosen() {
        return given.orElseGet(() -> new SplittableRandom().nextLong(1_000_000_000));
    }

    Optional<String> reminder(long chosen) {
        return Optional.of("To repeat this test, add --seed " + chosen + ".").filter(any -> given.isEmpty());
    }
}
