package io.lifetest.assessment.curves;

import io.lifetest.api.model.Law;
import io.lifetest.assessment.IncidenceCurve;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The share of units that have failed from one cause.
 *
 * @param observed the corners of Aalen and Johansen's estimate
 */
@API(status = API.Status.EXPERIMENTAL)
public record Incidence(Curve observed, Curve fitted) {
    /** Returns one for each of a law's causes. No failure in the data may be masked. */
    public static List<Incidence> of(FittedSample both, double[] times) {
        SampleCurves data = both.data();
        Law law = both.fitted().law();
        int causes = law.causes().size();
        IncidenceCurve estimate = IncidenceCurve.of(data.sample(), causes);
        List<double[]> expected = Arrays.stream(times)
                .mapToObj(time -> estimate.expected(law, time))
                .toList();
        return IntStream.range(0, causes)
                .mapToObj(cause -> {
                    double[] heights = estimate.of(cause + 1);
                    return new Incidence(
                            data.steps(0, step -> heights[step]),
                            new Curve(
                                    times,
                                    expected.stream()
                                            .mapToDouble(all -> all[cause])
                                            .toArray()));
                })
                .toList();
    }
}
