package io.lifetest.reports.plot;

import io.lifetest.api.model.Law;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The density and the hazard of some laws of one family. */
final class LawPlots {
    private static final int GRID = 240;

    /** A curve is cut where it passes this many times the height that every law mostly stays below. */
    private static final double HEADROOM = 1.6;

    private LawPlots() {}

    public static List<Plot> of(List<Law> laws, List<String> labels) {
        double from = laws.stream()
                .mapToDouble(law -> law.support().lower() < 0
                        ? law.quantile(0.005)
                        : law.support().lower())
                .min()
                .orElseThrow();
        double to = laws.stream()
                .mapToDouble(LawPlots::lastTime)
                .filter(Double::isFinite)
                .max()
                .orElse(from + 1);
        double[] times = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> from + (to - from) * (i + 0.05) / GRID)
                .toArray();
        return List.of(
                curves("density", laws, labels, times, Law::density),
                curves("hazard", laws, labels, times, Law::hazard));
    }

    /** A heavy tail would squeeze the rest against the axis. */
    private static double lastTime(Law law) {
        double failing = 1 - law.shareNeverFailing();
        double median = law.quantile(0.5 * failing);
        return Math.min(
                law.quantile(0.98 * failing),
                median + 4 * (law.quantile(0.75 * failing) - law.quantile(0.25 * failing)));
    }

    private static Plot curves(
            String name, List<Law> laws, List<String> labels, double[] times, ToDoubleBiFunction<Law, Double> curve) {
        double ceiling = HEADROOM
                * laws.stream()
                        .flatMapToDouble(law -> DoubleStream.of(0.25, 0.5, 0.75, 0.9)
                                .map(share -> curve.applyAsDouble(law, law.quantile(share))))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
        Plot plot = new Plot(
                        name,
                        "The " + name + (laws.size() > 1 ? " at each choice of the parameters." : "."),
                        "time",
                        name)
                .fromZero();
        for (int i = 0; i < laws.size(); i++) {
            Law law = laws.get(i);
            plot.curve(labels.get(i), i, times, time -> {
                double height = curve.applyAsDouble(law, time);
                return height <= ceiling ? height : Double.NaN;
            });
        }
        return plot;
    }
}
