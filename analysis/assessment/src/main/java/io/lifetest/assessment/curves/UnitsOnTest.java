package io.lifetest.assessment.curves;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How many units were running as a test went on. The times of a large sample are rounded up to a few hundred.
 *
 * @param count its corners
 * @param failures the count just after each time of failure
 * @param withdrawals the counts just after and just before each time of withdrawal
 */
@API(status = API.Status.EXPERIMENTAL)
public record UnitsOnTest(Curve count, Curve failures, Band withdrawals) {
    /** The order of events that share a time. */
    private enum Kind {
        ENTRY,
        FAILURE,
        WITHDRAWAL
    }

    private record Event(double time, Kind kind) {}

    private record Corner(Event event, double units) {}

    public static UnitsOnTest of(Sample sample) {
        double origin = SampleCurves.originOf(sample);
        double width = (sample.lastTime() - origin) / Curve.MOST_POINTS;
        DoubleUnaryOperator rounded = sample.observations().size() > 2 * Curve.MOST_POINTS
                ? time -> origin + Math.ceil((time - origin) / width) * width
                : time -> time;
        Map<Event, Double> changes =
                new TreeMap<>(Comparator.comparingDouble(Event::time).thenComparing(Event::kind));
        for (Observation row : sample.observations()) {
            changes.merge(
                    new Event(rounded.applyAsDouble(row.entry() > 0 ? row.entry() : origin), Kind.ENTRY),
                    row.weight(),
                    Double::sum);
            changes.merge(
                    row.isFailure()
                            ? new Event(rounded.applyAsDouble(row.upper()), Kind.FAILURE)
                            : new Event(rounded.applyAsDouble(row.lower()), Kind.WITHDRAWAL),
                    -row.weight(),
                    Double::sum);
        }
        List<Corner> before = new ArrayList<>();
        List<Corner> after = new ArrayList<>();
        List<Corner> both = new ArrayList<>();
        double units = 0;
        for (Map.Entry<Event, Double> change : changes.entrySet()) {
            before.add(new Corner(change.getKey(), units));
            units += change.getValue();
            after.add(new Corner(change.getKey(), units));
            both.addAll(List.of(before.get(before.size() - 1), after.get(after.size() - 1)));
        }
        return new UnitsOnTest(
                curve(both.stream().skip(1)),
                only(Kind.FAILURE, after),
                new Band(only(Kind.WITHDRAWAL, after), only(Kind.WITHDRAWAL, before)));
    }

    private static Curve only(Kind kind, List<Corner> corners) {
        return curve(corners.stream().filter(corner -> corner.event().kind() == kind));
    }

    private static Curve curve(Stream<Corner> corners) {
        return Curve.of(corners.toList(), corner -> corner.event().time(), Corner::units);
    }
}
