package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.assessment.SurvivalCurve;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The nonparametric survival estimate, beside that of some fits. */
record CurveTable(SurvivalCurve curve, boolean inspected, List<Fit> fits) {
    String name() {
        return inspected ? "Turnbull" : "Kaplan-Meier";
    }

    void print(PrintWriter out) {
        out.println("Survival" + (curve.start() > 0 ? ", given survival to " + Text.number(curve.start()) : ""));
        Table table = new Table(0);
        row(
                table,
                Stream.of("time", name(), "Std. error"),
                fit -> fit.request().model().toString());
        for (SurvivalCurve.Step step : curve.steps()) {
            row(
                    table,
                    Stream.of(
                            (step.lower() < step.upper() ? Text.number(step.lower()) + " to " : "")
                                    + Text.number(step.upper()),
                            Format.decimals(step.survival(), 4),
                            Format.decimals(step.standardError().orElse(Double.NaN), 4)),
                    fit -> Format.decimals(survival(fit.law().orElseThrow(), step.upper()), 4));
        }
        table.print(out);
    }

    void write(Json json) {
        json.object(
                "curve",
                () -> json.put("method", name().toLowerCase(Locale.ROOT))
                        .put("start", curve.start())
                        .objects(
                                "steps",
                                curve.steps(),
                                (SurvivalCurve.Step step) -> json.put("lower", step.lower())
                                        .put("upper", step.upper())
                                        .put("survival", step.survival())
                                        .put("standardError", step.standardError())));
    }

    private void row(Table table, Stream<String> cells, Function<Fit, String> fitted) {
        table.row(Stream.concat(cells, fits.stream().map(fitted)).toArray(String[]::new));
    }

    private double survival(Law law, double time) {
        return Math.exp(law.logSurvival(time) - law.logSurvival(curve.observedFrom()));
    }
}
