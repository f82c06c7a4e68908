package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.laws.properties.Moments;
import io.lifetest.reports.plot.Plots;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A law's properties, its functions at some times and its quantiles. */
public final class DistReport implements Content {
    private static final int DIGITS = 6;

    private final Law law;
    private final List<Double> times;
    private final List<Point> quantiles;
    private final LawProperties properties;
    private final Moments moments;

    private record Point(double p, double x) {}

    public DistReport(Law law, List<Double> times, List<Double> probabilities) {
        this.law = law;
        this.times = times;
        this.quantiles =
                probabilities.stream().map(p -> new Point(p, law.quantile(p))).toList();
        this.properties = LawProperties.of(law);
        this.moments = new Moments(law);
    }

    @Override
    public List<Warning> warnings() {
        return Double.isFinite(properties.figures().get(0).value())
                        || !law.warnings().isEmpty()
                ? law.warnings()
                : List.of(new Warning("infinite-mean", "The mean is infinite, or beyond 1e308; use the median."));
    }

    @Override
    public void print(PrintWriter out) {
        heading().print(out);
        for (Table table : tables()) {
            out.println();
            table.print(out);
        }
        Format.warnings(out, warnings());
    }

    @Override
    public void write(Json json) {
        properties.write(json.put("model", law.toString()));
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
                        .put("reversedHazard", law.reversedHazard(x))
                        .put("meanResidualLife", moments.residualLife(x)));
        json.objects(
                "quantiles",
                quantiles,
                (Point point) -> json.put("p", point.p()).put("x", point.x()));
    }

    @Override
    public List<String> tableKeys() {
        return List.of("points", "quantiles");
    }

    @Override
    public void fill(Page page) {
        page.facts(heading());
        tables().forEach(page::table);
        page.plots(Plots.ofLaws(List.of(law), List.of("")));
    }

    Law law() {
        return law;
    }

    LawProperties properties() {
        return properties;
    }

    boolean hasTimes() {
        return !times.isEmpty();
    }

    String values() {
        return IntStream.range(0, law.values().length)
                .mapToObj(i -> law.family().parameters().get(i) + "=" + Text.number(law.values()[i]))
                .collect(Collectors.joining(", "));
    }

    Table functions() {
        Table table = new Table(0)
                .titled("The functions of " + law)
                .row(
                        "x",
                        "density",
                        "cdf",
                        "survival",
                        "log survival",
                        "hazard",
                        "reversed hazard",
                        "mean residual life");
        for (double x : times) {
            table.row(Text.number(x))
                    .append(DoubleStream.of(
                                    law.density(x),
                                    law.cdf(x),
                                    law.survival(x),
                                    law.logSurvival(x),
                                    law.hazard(x),
                                    law.reversedHazard(x),
                                    moments.residualLife(x))
                            .mapToObj(value -> Format.significant(value, DIGITS)));
        }
        return table;
    }

    private Table heading() {
        Table heading = new Table(2)
                .row("Model", law.toString())
                .row("Support", law.support().toString());
        CauseTables.of(law.family()).ifPresent(causes -> causes.addTo(heading));
        properties.figures().forEach(figure -> heading.row(figure.label(), figure.text(DIGITS)));
        return heading.row("Hazard", properties.hazardShape());
    }

    private List<Table> tables() {
        Table shares = new Table(0).titled("Quantiles of " + law).row("p", "quantile");
        quantiles.forEach(point -> shares.row(Text.number(point.p()), Format.significant(point.x(), DIGITS)));
        return Stream.of(functions(), shares)
                .filter(table -> table.rows().size() > 1)
                .toList();
    }
}
