package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Model;
import io.lifetest.assessment.Candidate;
import io.lifetest.assessment.Comparison;
import io.lifetest.assessment.GoodnessOfFit;
import io.lifetest.assessment.Residuals;
import io.lifetest.data.DataSet;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A ranking of models.
 *
 * @param showsCurve whether the nonparametric estimate is listed too
 */
public record CompareReport(DataSet data, Comparison comparison, boolean showsCurve) implements Content {
    private static final int MOST_ESTIMATES = 6;

    public CompareReport {
        if (showsCurve && data.sample().has(DataFeature.CUTOFFS)) {
            throw InputException.inData(Message.of(
                    "Records with cut-offs show no survival curve without a model; leave out ",
                    Message.option("curve"),
                    "."));
        }
    }

    @Override
    public boolean hasResult() {
        return !comparison.ranking().isEmpty();
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(data.warnings().stream(), comparison.warnings().stream())
                .toList();
    }

    @Override
    public List<String> tableKeys() {
        return List.of("models");
    }

    @Override
    public Values values() {
        return new Values()
                .put("data", new DataSummary(data).values())
                .put("seed", comparison.seed())
                .putAll(rankingValues());
    }

    Values rankingValues() {
        Values values = new Values()
                .list("models", comparison.ranking(), CompareReport::values)
                .list(
                        "excluded",
                        comparison.excluded(),
                        left -> identity(left.model()).put("reason", left.text()));
        if (data.sample().has(DataFeature.GROUPS)
                || !comparison.likelihoodRatios().isEmpty()) {
            values.list("likelihoodRatios", comparison.likelihoodRatios(), RatioTable.COLUMNS::values);
        }
        return showsCurve ? values.put("curve", curve().values()) : values;
    }

    @Override
    public void layOut(Page page) {
        layOutRanking(page.facts(new DataSummary(data).facts()), true);
        page.plots(Plots.ofComparison(data, comparison));
    }

    void layOutRanking(Page page, boolean hasNotes) {
        if (hasResult()) {
            page.table(ranking()).table(estimates()).notes(hasNotes ? notes() : List.of());
            RatioTable.layOut(comparison.likelihoodRatios(), page);
        }
        page.notes(comparison.excluded().stream()
                .map(left -> Cell.of("Left out, ", name(left.model()), ": ", left.text()))
                .toList());
        if (showsCurve) {
            page.table(curve().table());
        }
    }

    static Values identity(Model model) {
        Values values = new Values().put("model", model.toString());
        EffectSummary.of(model.family())
                .ifPresent(own -> values.put("effects", own.effects().toString()));
        return values;
    }

    static Cell marked(Candidate model) {
        return Cell.of(name(model.fit().request().model()), isAtBoundary(model) ? " *" : "");
    }

    private static Cell name(Model model) {
        return Cell.of(Cell.spec(model), EffectModel.qualifierOf(model));
    }

    private CurveTable curve() {
        return new CurveTable(
                comparison.curve(),
                data.sample().hasIntervals(),
                comparison.ranking().stream().limit(3).map(Candidate::fit).toList());
    }

    private static Values values(Candidate model) {
        Fit fit = model.fit();
        GoodnessOfFit goodness = model.goodnessOfFit();
        return identity(fit.request().model())
                .put("status", FitReport.status(fit))
                .put("freeParameters", model.freeParameters())
                .put(
                        "estimates",
                        Values.numbers(
                                fit.parameters(),
                                Estimate::name,
                                each -> each.value().orElse(Double.NaN)))
                .put("logLikelihood", fit.logLikelihood())
                .put("aic", model.aic())
                .put("aicc", model.aicc())
                .put("bic", model.bic())
                .put("hqic", model.hqic())
                .put("caic", model.caic())
                .put(
                        "standardErrors",
                        Values.numbers(
                                fit.parameters(),
                                Estimate::name,
                                each -> each.standardError().orElse(Double.NaN)))
                .put("ks", values(goodness.kolmogorovSmirnov()).put("textbookPValue", goodness.textbookPValue()))
                .put("ad", values(goodness.andersonDarling()))
                .put("cvm", values(goodness.cramerVonMises()))
                .put("replicates", goodness.replicates())
                .put("failedRefits", goodness.failedRefits())
                .warnings(fit.warnings());
    }

    private static Values values(GoodnessOfFit.Statistic statistic) {
        return new Values().put("statistic", statistic.value()).put("pValue", statistic.pValue());
    }

    private Table ranking() {
        String p = hasPValues() ? " (p)" : "";
        return new Columns<Candidate>(1)
                .shown("Model", CompareReport::marked)
                .shown("k", Candidate::freeParameters)
                .shown("Log-lik.", model -> decimals(model.fit().logLikelihood(), 3))
                .shown("AIC", model -> decimals(model.aic(), 2))
                .shown("AICc", model -> decimals(model.aicc(), 2))
                .shown("BIC", model -> decimals(model.bic(), 2))
                .shown("KS" + p, model -> cell(model.goodnessOfFit().kolmogorovSmirnov()))
                .shown("AD" + p, model -> cell(model.goodnessOfFit().andersonDarling()))
                .shown("CvM" + p, model -> cell(model.goodnessOfFit().cramerVonMises()))
                .shown("Textbook KS p", model -> decimals(model.goodnessOfFit().textbookPValue(), 4))
                .onlyIf(hasTextbookPValues())
                .table(comparison.ranking())
                .captioned("Information criteria and distances");
    }

    private Table estimates() {
        return new Columns<Candidate>(2)
                .shown("Model", CompareReport::marked)
                .shown("Estimates (standard errors)", model -> cell(model.fit().parameters()))
                .shown("HQIC", model -> decimals(model.hqic(), 2))
                .shown("Consistent AIC", model -> decimals(model.caic(), 2))
                .table(comparison.ranking())
                .captioned("Maximum likelihood estimates, and further criteria");
    }

    private static Cell cell(List<Estimate> estimates) {
        return Cell.of(
                Cell.join(
                        ", ",
                        estimates.stream()
                                .limit(MOST_ESTIMATES)
                                .map(each -> new Cell.Assignment(each.name(), cell(each)))),
                estimates.size() > MOST_ESTIMATES ? ", ..." : "");
    }

    private static Cell cell(Estimate estimate) {
        Numeral value = significant(estimate.value(), 4);
        Numeral error = significant(estimate.standardError(), 3);
        return value.isAbsent() ? new Cell.Absent("none") : error.isAbsent() ? value : new Cell.Measured(value, error);
    }

    private Cell cell(GoodnessOfFit.Statistic statistic) {
        Numeral value = decimals(statistic.value(), 3);
        int places = Math.max(3, String.valueOf(replicates()).length());
        return hasPValues() ? new Cell.Measured(value, decimals(statistic.pValue(), places)) : value;
    }

    private List<Cell> notes() {
        List<Cell> notes = new ArrayList<>();
        notes.add(Cell.of(
                "Ranked by AIC; models within about 2 of each other fit alike. KS, AD and CvM are the Kolmogorov-Smirnov,"
                        + " Anderson-Darling and Cramer-von Mises distances from the " + curve().name() + " estimate"
                        + (Residuals.areNeeded(data.sample()) ? " of the Cox-Snell residuals." : ".")));
        if (hasPValues()) {
            notes.add(Cell.of(
                    "Each p comes from refitting " + Text.count(replicates(), "simulated test") + ", so it is at least "
                            + Text.number(1 / (replicates() + 1.0), 2) + " and has a Monte Carlo error of "
                            + Text.number(Math.sqrt(0.05 * 0.95 / replicates()), 2) + " at 0.05."));
        }
        if (hasTextbookPValues()) {
            notes.add(Cell.of(
                    "The textbook p is the one papers quote. It takes the parameters as known, so it is too large."));
        }
        if (comparison.ranking().stream().anyMatch(CompareReport::isAtBoundary)) {
            notes.add(Cell.of(
                    "* No maximum exists: the figures are those of the limiting model, which ",
                    Message.analysis("fit"),
                    " describes."));
        }
        return notes;
    }

    private int replicates() {
        return comparison.ranking().stream()
                .mapToInt(model -> model.goodnessOfFit().replicates())
                .max()
                .orElse(0);
    }

    private boolean hasPValues() {
        return replicates() > 0;
    }

    private boolean hasTextbookPValues() {
        return comparison.ranking().get(0).goodnessOfFit().textbookPValue().isPresent();
    }

    private static boolean isAtBoundary(Candidate model) {
        return model.fit().status() == Fit.Status.BOUNDARY;
    }
}
