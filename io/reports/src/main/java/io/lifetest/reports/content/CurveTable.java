package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.exact;

import io.lifetest.api.Text;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.assessment.SurvivalCurve;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import java.util.List;
import java.util.Locale;

/** The nonparametric survival estimate, beside that of some fits. */
record CurveTable(SurvivalCurve curve, boolean inspected, List<Fit> fits) {
    String name() {
        return inspected ? "Turnbull" : "Kaplan-Meier";
    }

    Table table() {
        return columns()
                .table(curve.steps())
                .headed("Survival", curve.start() > 0 ? ", given survival to " + Text.number(curve.start()) : "");
    }

    Values values() {
        return new Values()
                .put("method", name().toLowerCase(Locale.ROOT))
                .put("start", curve.start())
                .list("steps", curve.steps(), columns()::values);
    }

    private Columns<SurvivalCurve.Step> columns() {
        Columns<SurvivalCurve.Step> columns = new Columns<SurvivalCurve.Step>(0)
                .shown(
                        "time",
                        step -> step.lower() < step.upper()
                                ? new Cell.Range(exact(step.lower()), exact(step.upper()))
                                : exact(step.upper()))
                .with((values, step) -> values.put("lower", step.lower()).put("upper", step.upper()))
                .add("survival", name(), step -> decimals(step.survival(), 4))
                .add("standardError", "Std. error", step -> decimals(step.standardError(), 4));
        fits.forEach(fit -> columns.shown(
                Cell.spec(fit.request().model()),
                step -> decimals(survival(fit.law().orElseThrow(), step.upper()), 4)));
        return columns;
    }

    private double survival(Law law, double time) {
        return Math.exp(law.logSurvival(time) - law.logSurvival(curve.observedFrom()));
    }
}
