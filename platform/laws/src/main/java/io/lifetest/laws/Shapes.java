package io.lifetest.laws;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LocalForm;
import io.lifetest.numerics.Bisection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** The shapes of a law's density and hazard, between the times by which one unit in a million has failed and only one in a million is left. */
@API(status = API.Status.EXPERIMENTAL)
public final class Shapes {
    private static final int NODES = 160;
    private static final double WIDEST_LOG_ODDS = Math.log(1e6);

    /** A smaller change in a logarithm is taken for rounding. */
    private static final double LEVEL = 1e-7;

    private Shapes() {}

    /** Returns the time at which the density is highest, which may be an end of the support. */
    public static double mode(Law law) {
        return localMode(law).value();
    }

    /** Does the same, and follows that peak to the laws close by. */
    public static LocalForm localMode(Law law) {
        double[] times = grid(law);
        double[] heights = Arrays.stream(times).map(law::logDensity).toArray();
        int best = 0;
        for (int i = 1; i < heights.length; i++) {
            best = heights[i] > heights[best] ? i : best;
        }
        if (best == 0 || best == times.length - 1) {
            double end = times.length == 0
                    ? Double.NaN
                    : best == 0 ? law.support().lower() : law.support().upper();
            return LocalForm.only(Double.isFinite(end) ? end : Double.NaN);
        }
        double step = 1e-3 * Math.min(times[best] - times[best - 1], times[best + 1] - times[best]);
        int highest = best;
        return new LocalForm(
                Bisection.firstPositive(time -> fall(law, time, step), times[best - 1], times[best + 1]),
                other -> peakFrom(other, times, highest, step));
    }

    /** Climbs along some times, and gives NaN if it passes their end. */
    private static double peakFrom(Law law, double[] times, int start, double step) {
        boolean falls = fall(law, times[start], step) > 0;
        int way = falls ? -1 : 1;
        for (int i = start + way; i >= 0 && i < times.length; i += way) {
            if (falls != (fall(law, times[i], step) > 0)) {
                return Bisection.firstPositive(
                        time -> fall(law, time, step), times[Math.min(i, i - way)], times[Math.max(i, i - way)]);
            }
        }
        return Double.NaN;
    }

    /** The sign of a slope places a peak far more closely than its heights do. */
    private static double fall(Law law, double time, double step) {
        return law.logDensity(time - step) - law.logDensity(time + step);
    }

    /** Returns constant, rising, falling, bathtub or unimodal, or for any other hazard its stretches, such as "rising, falling, rising". */
    public static String ofHazard(Law law) {
        double[] heights = Arrays.stream(grid(law))
                .map(law::logHazard)
                .filter(Double::isFinite)
                .toArray();
        List<String> stretches = new ArrayList<>();
        for (int i = 1, from = 0; i < heights.length; i++) {
            if (Math.abs(heights[i] - heights[from]) > LEVEL) {
                String way = heights[i] > heights[from] ? "rising" : "falling";
                if (stretches.isEmpty() || !stretches.get(stretches.size() - 1).equals(way)) {
                    stretches.add(way);
                }
                from = i;
            }
        }
        String all = String.join(", ", stretches);
        return switch (all) {
            case "" -> heights.length < 2 ? "unknown" : "constant";
            case "falling, rising" -> "bathtub";
            case "rising, falling" -> "unimodal";
            default -> all;
        };
    }

    /** Returns times at evenly spaced log odds, among the units that ever fail. */
    private static double[] grid(Law law) {
        double failing = 1 - law.shareNeverFailing();
        return IntStream.rangeClosed(0, NODES)
                .mapToDouble(i -> law.quantile(failing / (1 + Math.exp(WIDEST_LOG_ODDS * (1 - 2.0 * i / NODES)))))
                .filter(law.support()::contains)
                .distinct()
                .toArray();
    }
}
