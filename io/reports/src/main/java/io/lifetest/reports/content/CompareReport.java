package io.lifetest.reports.content;

import io.lifetest.api.InputException;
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
import io.lifetest.reports.plot.Plots;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.EffectSummary;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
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
            throw InputException.inData(
                    "Records with cut-offs show no survival curve without a model; leave out --curve.");
        }
    }

    @Override
    public boolean hasResult() {
        return !comparison.ranking().isEmpty();
    }

    @Override
    public List<Warning> warnings() {
        return Stream.of(data.warnings(), comparison.warnings())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void print(PrintWriter out) {
        Table heading = new Table(2);
        new DataSummary(data).addTo(heading);
        heading.print(out);
        printRanking(out, true);
        Format.warnings(out, warnings());
    }

    void printRanking(PrintWriter out, boolean hasNotes) {
        if (hasResult()) {
            out.println();
            ranking().print(out);
            out.println();
            estimates().print(out);
            if (hasNotes) {
                out.println();
                notes().forEach(note -> Format.paragraph(out, note));
            }
            ratios().ifPresent(ratios -> {
                out.println();
                ratios.table().print(out);
                out.println();
                Format.paragraph(out, RatioTable.NOTE);
            });
        }
        if (!comparison.excluded().isEmpty()) {
            out.println();
            comparison
                    .excluded()
                    .forEach(left -> Format.paragraph(
                            out, "Left out, " + EffectModel.nameOf(left.model()) + ": " + left.reason()));
        }
        if (showsCurve) {
            out.println();
            curve().print(out);
        }
    }

    @Override
    public List<String> tableKeys() {
        return List.of("models");
    }

    @Override
    public void write(Json json) {
        new DataSummary(data).write(json);
        writeRanking(json.put("seed", comparison.seed()));
    }

    void writeRanking(Json json) {
        json.objects("models", comparison.ranking(), (Candidate model) -> write(json, model));
        json.objects(
                "excluded",
                comparison.excluded(),
                (Comparison.Exclusion left) -> identify(json, left.model()).put("reason", left.reason()));
        if (hasGroups() || !comparison.likelihoodRatios().isEmpty()) {
            new RatioTable(comparison.likelihoodRatios()).write(json);
        }
        if (showsCurve) {
            curve().write(json);
        }
    }

    @Override
    public void fill(Page page) {
        Table heading = new Table(2);
        new DataSummary(data).addTo(heading);
        fillRanking(page.facts(heading), true);
        page.plots(Plots.ofComparison(data, comparison));
    }

    void fillRanking(Page page, boolean hasNotes) {
        if (hasResult()) {
            page.table(ranking()).table(estimates());
            if (hasNotes) {
                notes().forEach(page::note);
            }
            ratios().ifPresent(ratios -> page.table(ratios.table()).note(RatioTable.NOTE));
        }
        comparison
                .excluded()
                .forEach(left -> page.note("Left out, " + EffectModel.nameOf(left.model()) + ": " + left.reason()));
    }

    static Json identify(Json json, Model model) {
        json.put("model", model.toString());
        EffectSummary.of(model.family())
                .ifPresent(own -> json.put("effects", own.effects().toString()));
        return json;
    }

    static String marked(Candidate model) {
        return EffectModel.nameOf(model.fit().request().model()) + (isAtBoundary(model) ? " *" : "");
    }

    private boolean hasGroups() {
        return data.sample().has(DataFeature.GROUPS);
    }

    private Optional<RatioTable> ratios() {
        return Optional.of(comparison.likelihoodRatios())
                .filter(tests -> !tests.isEmpty())
                .map(RatioTable::new);
    }

    private CurveTable curve() {
        return new CurveTable(
                comparison.curve(),
                data.sample().hasIntervals(),
                comparison.ranking().stream().limit(3).map(Candidate::fit).toList());
    }

    private static void write(Json json, Candidate model) {
        Fit fit = model.fit();
        GoodnessOfFit goodness = model.goodnessOfFit();
        identify(json, fit.request().model())
                .put("status", FitReport.status(fit))
                .put("freeParameters", model.freeParameters())
                .object("estimates", () -> fit.parameters().forEach(p -> json.put(p.name(), p.value())))
                .put("logLikelihood", fit.logLikelihood())
                .put("aic", model.aic())
                .put("aicc", model.aicc())
                .put("bic", model.bic())
                .put("hqic", model.hqic())
                .put("caic", model.caic())
                .object("standardErrors", () -> fit.parameters().forEach(p -> json.put(p.name(), p.standardError())))
                .object(
                        "ks",
                        () -> write(json, goodness.kolmogorovSmirnov())
                                .put("textbookPValue", goodness.textbookPValue()))
                .object("ad", () -> write(json, goodness.andersonDarling()))
                .object("cvm", () -> write(json, goodness.cramerVonMises()))
                .put("replicates", goodness.replicates())
                .put("failedRefits", goodness.failedRefits())
                .warnings(fit.warnings());
    }

    private static Json write(Json json, GoodnessOfFit.Statistic statistic) {
        return json.put("statistic", statistic.value()).put("pValue", statistic.pValue());
    }

    private Table ranking() {
        String p = hasPValues() ? " (p)" : "";
        boolean textbook = hasTextbookPValues();
        Table table = new Table(1)
                .titled("Information criteria and distances")
                .row("Model", "k", "Log-lik.", "AIC", "AICc", "BIC", "KS" + p, "AD" + p, "CvM" + p);
        if (textbook) {
            table.append(Stream.of("Textbook KS p"));
        }
        for (Candidate model : comparison.ranking()) {
            GoodnessOfFit goodness = model.goodnessOfFit();
            table.row(
                    marked(model),
                    String.valueOf(model.freeParameters()),
                    Format.decimals(model.fit().logLikelihood().orElseThrow(), 3),
                    Format.decimals(model.aic(), 2),
                    Format.decimals(model.aicc().orElse(Double.NaN), 2),
                    Format.decimals(model.bic(), 2),
                    cell(goodness.kolmogorovSmirnov()),
                    cell(goodness.andersonDarling()),
                    cell(goodness.cramerVonMises()));
            if (textbook) {
                table.append(Stream.of(Format.decimals(goodness.textbookPValue().orElse(Double.NaN), 4)));
            }
        }
        return table;
    }

    private Table estimates() {
        Table table = new Table(2)
                .titled("Maximum likelihood estimates, and further criteria")
                .row("Model", "Estimates (standard errors)", "HQIC", "Consistent AIC");
        comparison
                .ranking()
                .forEach(model -> table.row(
                        marked(model),
                        model.fit().parameters().stream()
                                        .limit(MOST_ESTIMATES)
                                        .map(CompareReport::cell)
                                        .collect(Collectors.joining(", "))
                                + (model.fit().parameters().size() > MOST_ESTIMATES ? ", ..." : ""),
                        Format.decimals(model.hqic().orElse(Double.NaN), 2),
                        Format.decimals(model.caic(), 2)));
        return table;
    }

    private static String cell(Estimate estimate) {
        return estimate.name() + "="
                + (estimate.value().isPresent()
                        ? Format.significant(estimate.value().getAsDouble(), 4)
                        : "none")
                + (estimate.standardError().isPresent()
                        ? " (" + Format.significant(estimate.standardError().getAsDouble(), 3) + ")"
                        : "");
    }

    private String cell(GoodnessOfFit.Statistic statistic) {
        return Format.decimals(statistic.value(), 3)
                + (hasPValues()
                        ? " ("
                                + Format.decimals(
                                        statistic.pValue().orElse(Double.NaN),
                                        Math.max(3, String.valueOf(replicates()).length()))
                                + ")"
                        : "");
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add(
                "Ranked by AIC; models within about 2 of each other fit alike. KS, AD and CvM are the Kolmogorov-Smirnov,"
                        + " Anderson-Darling and Cramer-von Mises distances from the " + curve().name() + " estimate"
                        + (Residuals.areNeeded(data.sample()) ? " of the Cox-Snell residuals." : "."));
        if (hasPValues()) {
            notes.add(
                    "Each p comes from refitting " + Text.count(replicates(), "simulated test") + ", so it is at least "
                            + Text.number(1 / (replicates() + 1.0), 2) + " and has a Monte Carlo error of "
                            + Text.number(Math.sqrt(0.05 * 0.95 / replicates()), 2) + " at 0.05.");
        }
        if (hasTextbookPValues()) {
            notes.add("The textbook p is the one papers quote. It takes the parameters as known, so it is too large.");
        }
        if (comparison.ranking().stream().anyMatch(CompareReport::isAtBoundary)) {
            notes.add(
                    "* No maximum exists: the figures are those of the limiting model, which 'lifetest fit' describes.");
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
