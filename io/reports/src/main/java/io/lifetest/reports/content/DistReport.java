package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.exact;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.laws.properties.Moments;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A law's properties, its functions at some times and its quantiles. */
public final class DistReport implements Content {
    static final int DIGITS = 6;

    private static final Columns<Point> QUANTILES = new Columns<Point>(0)
            .add("p", "p", point -> exact(point.p()))
            .add("x", "quantile", point -> significant(point.x(), DIGITS));

    private final Law law;
    private final List<Double> times;
    private final List<Point> quantiles;
    private final LawProperties properties;
    private final Columns<Double> functions;

    private record Point(double p, double x) {}

    public DistReport(Law law, List<Double> times, List<Double> probabilities) {
        this.law = law;
        this.times = times;
        this.quantiles =
                probabilities.stream().map(p -> new Point(p, law.quantile(p))).toList();
        this.properties = LawProperties.of(law);
        this.functions = new Columns<Double>(0)
                .add("x", "x", Numeral::exact)
                .add("density", "density", cells(law::density))
                .with((values, x) -> values.put("logDensity", law.logDensity(x)))
                .add("cdf", "cdf", cells(law::cdf))
                .add("survival", "survival", cells(law::survival))
                .add("logSurvival", "log survival", cells(law::logSurvival))
                .add("hazard", "hazard", cells(law::hazard))
                .add("reversedHazard", "reversed hazard", cells(law::reversedHazard))
                .add("meanResidualLife", "mean residual life", cells(new Moments(law)::residualLife));
    }

    @Override
    public List<Warning> warnings() {
        return Double.isFinite(properties.figures().get(0).value())
                        || !law.warnings().isEmpty()
                ? law.warnings()
                : List.of(CommonWarning.INFINITE_MEAN.of("The mean is infinite, or beyond 1e308; use the median."));
    }

    @Override
    public Values values() {
        return new Values()
                .put("model", law.toString())
                .putAll(Values.numbers(
                        properties.figures(), LawProperties.Property::key, LawProperties.Property::value))
                .put("hazardShape", properties.hazardShape())
                .list("points", times, functions::values)
                .list("quantiles", quantiles, QUANTILES::values);
    }

    @Override
    public List<String> tableKeys() {
        return List.of("points", "quantiles");
    }

    @Override
    public void layOut(Page page) {
        Facts heading = new Facts().add("Model", Cell.spec(law)).add("Support", law.support());
        CauseTables.of(law.family()).ifPresent(any -> CauseTables.addAssumption(heading));
        properties.figures().forEach(figure -> heading.add(figure.label(), figure.cell()));
        page.facts(heading.add("Hazard", properties.hazardShape()));
        layOutTables(page, Table::captioned);
        page.plots(Plots.ofLaws(List.of(law), List.of("")));
    }

    /** Takes what gives a table its caption. */
    void layOutTables(Page page, BiFunction<Table, Cell, Table> captioning) {
        page.table(captioning.apply(functions.table(times), Cell.of("The functions of ", Cell.spec(law))))
                .table(captioning.apply(QUANTILES.table(quantiles), Cell.of("Quantiles of ", Cell.spec(law))));
    }

    Law law() {
        return law;
    }

    LawProperties properties() {
        return properties;
    }

    private static Function<Double, Cell> cells(DoubleUnaryOperator function) {
        return x -> significant(function.applyAsDouble(x), DIGITS);
    }
}
