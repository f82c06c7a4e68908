package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Spec;
import io.lifetest.laws.properties.Moments;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Datum;
import io.lifetest.reports.values.Values;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;

/** One function of a law at many points, and nothing else. */
public record FunctionReport(Law law, String function, List<Double> points) implements Content.Data {
    private record Kind(String id, String summary, ToDoubleBiFunction<Law, Double> value) implements Described {}

    private static final List<Kind> FUNCTIONS = List.of(
            of("density", Law::density),
            of("log-density", Law::logDensity),
            of("cdf", Law::cdf),
            of("log-cdf", Law::logCdf),
            of("survival", Law::survival),
            of("log-survival", Law::logSurvival),
            of("hazard", Law::hazard),
            of("quantile", (law, share) -> timeAt(law, -Math.log1p(-share))),
            of(
                    "inverse-log-cdf",
                    (law, log) -> timeAt(law, log < -1 ? -Math.log1p(-Math.exp(log)) : -Math.log(-Math.expm1(log)))),
            of("inverse-survival", (law, share) -> timeAt(law, -Math.log(share))),
            of("inverse-log-survival", (law, log) -> timeAt(law, -log)),
            of("moment", (law, order) -> new Moments(law).raw(order)));

    public FunctionReport {
        Spec.parse(function).select("function", FUNCTIONS);
    }

    @Override
    public List<Warning> warnings() {
        return law.warnings();
    }

    @Override
    public boolean isCsv() {
        return false;
    }

    @Override
    public void print(PrintWriter out) {
        points.stream().map(chosen()).map(Text::number).forEach(out::println);
    }

    @Override
    public void layOut(Page page) {
        page.table(new Columns<Double>(0)
                .shown("at", Numeral::exact)
                .shown(function, chosen().andThen(Numeral::exact))
                .table(points)
                .captioned("Values for ", Cell.spec(law)));
    }

    @Override
    public Values values() {
        return new Values()
                .put("model", law.toString())
                .put("function", function)
                .list("values", points, chosen().andThen(Datum.Real::new));
    }

    private Function<Double, Double> chosen() {
        Kind kind = Spec.parse(function).select("function", FUNCTIONS);
        return point -> kind.value().applyAsDouble(law, point);
    }

    private static Kind of(String id, ToDoubleBiFunction<Law, Double> value) {
        return new Kind(id, id, value);
    }

    /** A probability outside its range has no quantile. */
    private static double timeAt(Law law, double hazard) {
        return hazard >= 0 ? law.timeAtCumulativeHazard(hazard) : Double.NaN;
    }
}
