package io.lifetest.app;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.simulation.Limits;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** What a planned test may take in time and money. */
final class LimitOptions {
    private static final io.lifetest.api.spec.Option<Double> UNIT = price("unit");
    private static final io.lifetest.api.spec.Option<Double> FAILURE = price("failure");
    private static final io.lifetest.api.spec.Option<Double> TIME = price("time");

    @Option(names = "--max-duration", paramLabel = "T", description = "The longest expected duration.")
    double duration = Double.POSITIVE_INFINITY;

    @Option(
            names = "--cost",
            paramLabel = "unit=A,failure=B,time=C",
            description = "The prices of a unit on test, of a failure and of time.")
    Optional<String> prices = Optional.empty();

    @Option(names = "--max-cost", paramLabel = "C", description = "The greatest expected cost.")
    double cost = Double.POSITIVE_INFINITY;

    Limits limits() {
        if (duration <= 0 || cost <= 0 || (Double.isFinite(cost) && prices.isEmpty())) {
            throw new InputException(
                    "Limits must be positive, and --max-cost needs prices, as in --cost unit=10,time=2 --max-cost 500.");
        }
        Options given = Options.bind(
                new Spec("--cost", prices.map(Spec::parseArguments).orElse(List.of())), List.of(UNIT, FAILURE, TIME));
        return new Limits(duration, cost, given.get(UNIT), given.get(FAILURE), given.get(TIME));
    }

    private static io.lifetest.api.spec.Option<Double> price(String name) {
        return io.lifetest.api.spec.Option.number(name, "a price", Domain.POSITIVE)
                .orElse(0.0);
    }
}
