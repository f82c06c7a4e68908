package io.lifetest.assessment.curves;

import io.lifetest.api.fit.Interval;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** An interval at each of some places. An end is NaN where it is not known, and the edge of the domain where the data leave it open. */
@API(status = API.Status.EXPERIMENTAL)
public record Band(Curve lower, Curve upper) {
    public static Band of(double[] x, List<Interval> intervals) {
        return new Band(
                new Curve(x, intervals.stream().mapToDouble(Interval::low).toArray()),
                new Curve(x, intervals.stream().mapToDouble(Interval::high).toArray()));
    }

    /** Turns a band of survival into one of the cumulative hazard. */
    public Band asCumulativeHazard() {
        return new Band(upper.withHeights(chance -> -Math.log(chance)), lower.withHeights(chance -> -Math.log(chance)));
    }

    /** Returns whether both ends are known anywhere. */
    public boolean isKnown() {
        double[] low = lower.y();
        double[] high = upper.y();
        return IntStream.range(0, low.length).anyMatch(i -> !Double.isNaN(low[i]) && !Double.isNaN(high[i]));
    }
}
