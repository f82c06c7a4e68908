package io.lifetest.plans;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Resumable;
import io.lifetest.api.predict.Target;
import io.lifetest.numerics.Replicates;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.apiguardian.api.API;

/**
 * The time of a further failure in a running test, or of its end.
 *
 * @param rank counted from the present; absent for the end
 */
@API(status = API.Status.EXPERIMENTAL)
public record FurtherEvent(Resumable.RunningTest test, double after, OptionalLong rank) implements Target {
    private static final double AEON = 1e200;

    @Override
    public String label() {
        return rank.isPresent() ? "Further failure " + rank.getAsLong() : "End of the test";
    }

    @Override
    public String kind() {
        return rank.isPresent() ? "failure" : "end";
    }

    @Override
    public OptionalLong of() {
        return OptionalLong.empty();
    }

    @Override
    public double simulate(Law law, RandomGenerator random) {
        return timeIn(test.finish(law, random));
    }

    /** Units that hardly ever fail show whether the plan waits for this event, and how many are then on test. */
    @Override
    public double tailPower() {
        Sample rest = test.finish(
                Law.fromCumulativeHazard(0, time -> time / AEON, hazard -> hazard * AEON), Replicates.stream(0, 0));
        double time = timeIn(rest);
        return Double.isInfinite(time) || time < Math.sqrt(AEON)
                ? Double.POSITIVE_INFINITY
                : rest.observations().stream()
                        .filter(row -> row.lower() >= time)
                        .mapToDouble(Observation::weight)
                        .sum();
    }

    private double timeIn(Sample rest) {
        if (rank.isEmpty()) {
            return rest.lastTime();
        }
        double seen = 0;
        for (Observation row : rest.observations()) {
            if (row.isFailure() && (seen += row.weight()) >= (double) rank.getAsLong()) {
                return row.upper();
            }
        }
        return Double.POSITIVE_INFINITY;
    }
}
