package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A law's functions at some times, its quantiles and its mean. */
public final class DistReport implements Content {
    private static final int DIGITS = 6;

    private final Law law;
    private final List<Double> times;
    private final List<Point> quantiles;
    private final double mean;

    private record Point(double p, double x) {}

    public DistReport(Law law, List<Double> times, List<Double> probabilities) {
        this.law = law;
        this.times = times;
        this.quantiles =
                probabilities.stream().map(p -> new Point(p, law.quantile(p))).toList();
        this.mean = law.mean();
    }

    @Override
    public List<Warning> warnings() {
        return Double.isFinite(mean) || !law.warnings().isEmpty()
                ? law.warnings()
                : List.of(new Warning("infinite-mean", "The mean is infinite, or beyond 1e308; use the median."));
    }

    @Override
    public void print(PrintWriter out) {
        new Table(2)
                .row("Model", law.toString())
                .row("Support", law.support().toString())
                .row("Mean", Format.significant(mean, DIGITS))
                .print(out);
        if (!times.isEmpty()) {
            Table table =
                    new Table(0).row("x", "density", "cdf", "survival", "log survival", "hazard", "reversed hazard");
            for (double x : times) {
                Stream<String> values = DoubleStream.of(
                                law.density(x),
                                law.cdf(x),
                                law.survival(x),
                                law.logSurvival(x),
                                law.hazard(x),
                                law.reversedHazard(x))
                        .mapToObj(value -> Format.significant(value, DIGITS));
                table.row(Stream.concat(Stream.of(Text.number(x)), values).toArray(String[]::new));
            }
            out.println();
            table.print(out);
        }
        if (!quantiles.isEmpty()) {
            Table table = new Table(0).row("p", "quantile");
            quantiles.forEach(point -> table.row(Text.number(point.p()), Format.significant(point.x(), DIGITS)));
            out.println();
            table.print(out);
        }
        Format.warnings(out, warnings());
    }

    @Override
    public void write(Json json) {
        json.put("model", law.toString()).put("mean", mean);
        json.objects(
                "points",
                times,
                (Double x) -> json.put("x", x)
                        .put("density", law.density(x))
                        .put("logDensity", law.logDensity(x))
                        .put("cdf", law.cdf(x))
                        .put("survival", law.survival(x))
                        .put("logSurvival", law.logSurvival(x))
                        .put("hazard", law.hazard(x))
                        .put("reversedHazard", law.reversedHazard(x)));
        json.objects(
                "quantiles",
                quantiles,
                (Point point) -> json.put("p", point.p()).put("x", point.x()));
    }
}
