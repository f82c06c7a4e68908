package io.lifetest.reports;

import io.lifetest.api.InputException;
import io.lifetest.api.Monitor;
import io.lifetest.api.Spelling;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Forecast;
import io.lifetest.api.predict.Question;
import io.lifetest.assessment.CauseComparison;
import io.lifetest.assessment.Comparison;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.output.FileClaims;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.content.CatalogReport;
import io.lifetest.reports.content.CauseCompareReport;
import io.lifetest.reports.content.CheckReport;
import io.lifetest.reports.content.CompareReport;
import io.lifetest.reports.content.Content;
import io.lifetest.reports.content.DemonstrationReport;
import io.lifetest.reports.content.DistReport;
import io.lifetest.reports.content.DrawsFile;
import io.lifetest.reports.content.FitReport;
import io.lifetest.reports.content.FunctionReport;
import io.lifetest.reports.content.GroupedReport;
import io.lifetest.reports.content.LawsReport;
import io.lifetest.reports.content.MessageReport;
import io.lifetest.reports.content.PlanReport;
import io.lifetest.reports.content.PredictReport;
import io.lifetest.reports.content.Presentation;
import io.lifetest.reports.content.SampleReport;
import io.lifetest.reports.content.StudyReport;
import io.lifetest.reports.format.HtmlDocument;
import io.lifetest.reports.plot.PlotChoice;
import io.lifetest.reports.plot.Plotter;
import io.lifetest.requests.CompareAnalysis;
import io.lifetest.requests.FitResult;
import io.lifetest.requests.Groups;
import io.lifetest.requests.PredictionResult;
import io.lifetest.simulation.Demonstration;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.PlanAdvice;
import io.lifetest.simulation.StudyResult;
import io.lifetest.simulation.planning.Advice;
import io.lifetest.simulation.study.FinishedStudy;
import io.lifetest.support.family.FamilyChecks;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/** A result as the command line shows it, to be printed or saved in any {@link ReportFormat}. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class Report {
    private final Presentation shown;

    /** The names of the data behind it, which may be those of files. */
    private final List<String> sources;

    private final PlotChoice plots;

    private Report(Presentation shown, List<String> sources, PlotChoice plots) {
        this.shown = shown;
        this.sources = sources;
        this.plots = plots;
    }

    private Report(Content content, List<String> sources) {
        this(new Presentation(content, List.of(), Spelling.PLAIN), sources, PlotChoice.ALL);
    }

    private Report(Content content) {
        this(content, List.of());
    }

    private Report(Content content, DataSet data) {
        this(content, List.of(data.file()));
    }

    public static Report of(FitResult result) {
        return ofFit(result.data(), result.fit(), result.estimation().spec(), result.catalog());
    }

    public static Report of(PredictionResult result) {
        return ofForecast(of(result.basis()), result.question(), result.posed(), result.predictor(), result.forecast());
    }

    public static Report of(CompareAnalysis.Result result) {
        return result.causes()
                .map(causes -> ofCauses(result.data(), causes, result.listsCurve()))
                .orElseGet(() -> ofComparison(result.data(), result.comparison(), result.listsCurve()));
    }

    public static Report of(Groups<Report> reports) {
        return new Report(
                GroupedReport.of(reports.map(report -> report.shown.content())),
                reports.groups().stream()
                        .map(group -> group.rows().file())
                        .distinct()
                        .toList());
    }

    /** Takes the spec of the method that made the fit, and the catalog in which the plots find it. */
    public static Report ofFit(DataSet data, Fit fit, String method, Catalog catalog) {
        return new Report(new FitReport(data, method, fit, catalog), data);
    }

    /**
     * Takes the report of the fit that the forecast comes from, and the predictor's spec.
     *
     * @throws IllegalArgumentException unless the basis is from {@link #ofFit}
     */
    public static Report ofForecast(
            Report basis, Question question, Question.Posed posed, String predictor, Forecast forecast) {
        return new Report(
                new PredictReport(
                        as(FitReport.class, basis.shown.content()), question, predictor, forecast, posed.abridged()),
                basis.sources);
    }

    /** Takes whether to list the nonparametric survival curve too. */
    public static Report ofComparison(DataSet data, Comparison comparison, boolean listsCurve) {
        return new Report(new CompareReport(data, comparison, listsCurve), data);
    }

    /** Shows the choice of a family for each cause of failure. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Report ofCauses(DataSet data, CauseComparison comparison, boolean listsCurve) {
        return new Report(new CauseCompareReport(data, comparison, listsCurve), data);
    }

    /** Shows the mean, bias, MSE, coverage and length. */
    public static Report ofStudy(StudyResult result) {
        return ofStudy(result, StudyReport.USUAL_MEASURES);
    }

    /** Takes the measures that tables show; CSV and JSON have them all. */
    public static Report ofStudy(StudyResult result, List<Measure> measures) {
        return new Report(new StudyReport(as(FinishedStudy.class, result), List.copyOf(measures)));
    }

    public static Report ofPlan(PlanAdvice advice) {
        return new Report(new PlanReport(as(Advice.class, advice)));
    }

    /** Shows a demonstration test, with the chance of passing at some true reliabilities, or with none at a usual few. */
    public static Report ofDemonstration(Demonstration test, List<Double> trueReliabilities) {
        return new Report(new DemonstrationReport(test, List.copyOf(trueReliabilities)));
    }

    /** Shows a law's functions at some times, its quantiles at some probabilities, and its mean. */
    public static Report ofLaw(Law law, List<Double> times, List<Double> probabilities) {
        return new Report(new DistReport(law, List.copyOf(times), probabilities));
    }

    /**
     * Shows only one function at some points, such as {@code log-density} or {@code quantile}.
     *
     * @throws InputException if there is no such function
     */
    public static Report ofFunction(Law law, String function, List<Double> points) {
        return new Report(new FunctionReport(law, function, List.copyOf(points)));
    }

    /** Shows a simulated test. The text form is a data file, with every digit. */
    public static Report ofSample(Law law, TestPlan plan, long seed, Sample sample) {
        return new Report(SampleReport.ofLaw(law, plan, seed, sample));
    }

    /** Does the same for a sample that a plan has {@link Recording#censored drawn} from complete data. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Report ofCensored(DataSet data, long seed) {
        return new Report(SampleReport.ofCensored(data, seed), data);
    }

    /** Shows several laws of one family as {@link #ofLaw} does, and plots them together. */
    @API(status = API.Status.EXPERIMENTAL)
    public static Report ofLaws(List<Law> laws, List<Double> times, List<Double> probabilities) {
        return laws.size() == 1
                ? ofLaw(laws.get(0), times, probabilities)
                : new Report(new LawsReport(laws.stream()
                        .map(law -> new DistReport(law, List.copyOf(times), probabilities))
                        .toList()));
    }

    public static Report ofChecks(Model model, List<FamilyChecks.Outcome> outcomes) {
        return new Report(new CheckReport(model, List.copyOf(outcomes)));
    }

    public static Report ofCatalog(Catalog catalog) {
        return new Report(new CatalogReport(catalog));
    }

    /** Analyses each group, in parallel. One with bad data is reported as such, and the rest go on. */
    public static Report ofGroups(String column, List<Recording> groups, Function<Recording, Report> analysis) {
        return of(Groups.of(column, groups, analysis, Monitor.NONE));
    }

    /** Shows a text as it is, and in JSON the facts under their keys. */
    public static Report ofMessage(String text, List<Setting> facts) {
        return new Report(new MessageReport(text, List.copyOf(facts)));
    }

    /** Writes a Bayes fit's draws as CSV, in the layout of R's posterior package. */
    public static void printDraws(FitRequest request, Draws draws, PrintWriter out) {
        new DrawsFile(request, draws).print(out);
    }

    /** Puts warnings that concern more than this result, such as {@link Catalog#problems}, first in JSON and HTML. */
    public Report withNotices(List<Warning> others) {
        return new Report(new Presentation(shown.content(), List.copyOf(others), shown.spelling()), sources, plots);
    }

    /**
     * Draws only the plots that some specs name, each with its options, such as {@code survival(x=[0, 20000])}. With no
     * spec it draws them all.
     *
     * @throws InputException as {@link #requirePlots} does
     */
    public Report withPlots(List<String> specs) {
        return new Report(shown, sources, PlotChoice.of(specs));
    }

    /**
     * Checks the specs of plots, before there is a result.
     *
     * @throws InputException if one names no plot, or has an option that is unknown or of the wrong form
     */
    public static void requirePlots(List<String> specs) {
        PlotChoice.of(specs);
    }

    /** Returns the report with the options and analyses that it names written as one interface does. */
    public Report spelled(Spelling spelling) {
        return new Report(new Presentation(shown.content(), shown.notices(), spelling), sources, plots);
    }

    /** Returns false when nothing usable came out, and the report only says why. */
    public boolean hasResult() {
        return shown.content().hasResult();
    }

    /** Returns them as they were given, so that each interface can spell their {@link Warning#text texts}. */
    public List<Warning> warnings() {
        return shown.content().warnings();
    }

    /** Prints the report, and flushes the writer. */
    public void print(ReportFormat format, PrintWriter out) {
        switch (format) {
            case TEXT -> shown.printText(out);
            case JSON -> shown.printJson(out);
            case HTML -> draw().print(out, "Lifetest", Optional.empty());
            case CSV -> shown.printCsv(out);
            case MARKDOWN -> shown.printMarkdown(out);
            case LATEX -> shown.printLatex(out);
        }
        out.flush();
    }

    /**
     * Saves the report in the format that the file's ending names. The file appears whole or not at all.
     *
     * @throws InputException if the ending names none, or the file holds the report's own data or cannot be written
     */
    public void save(Path file) {
        ReportFormat format = ReportFormat.of(file);
        FileClaims claims = new FileClaims();
        sources.stream().map(File::new).filter(File::isFile).map(File::toPath).forEach(claims::reads);
        claims.writes(file);
        new OutputFile(file, format.endings()).write(out -> print(format, out));
    }

    /** Returns the JSON on one line, with an infinity as 1e999 so that it differs from a number that does not exist. */
    public String asJsonLine() {
        return shown.jsonLine();
    }

    /** Returns the keys of the JSON that hold its main table. */
    public List<String> tableKeys() {
        return shown.content().tableKeys();
    }

    /** Returns the tables and warnings as HTML to put in another page, with no plots. */
    public String htmlTables() {
        return HtmlDocument.body(Optional.empty(), shown.page(Optional.empty()), shown.spelling());
    }

    /**
     * Writes the draws of this report's fit.
     *
     * @throws InputException unless it is one fit by a method that makes draws
     */
    public void printDraws(PrintWriter out) {
        if (!(shown.content() instanceof FitReport own) || own.fit().draws().isEmpty()) {
            throw new InputException("This result has no posterior draws; fit one sample by the method bayes.");
        }
        printDraws(own.fit().request(), own.fit().draws().orElseThrow(), out);
    }

    /** Draws the plots, which can take some seconds. */
    public HtmlPage draw() {
        return new HtmlPage(shown.page(Optional.of(new Plotter(plots, ""))), shown.spelling());
    }

    /** Returns the text form. */
    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        print(ReportFormat.TEXT, new PrintWriter(text));
        return text.toString();
    }

    private static <T> T as(Class<T> own, Object result) {
        if (!own.isInstance(result)) {
            throw new IllegalArgumentException(
                    "This is not the kind of result, made by Lifetest, that the report needs.");
        }
        return own.cast(result);
    }
}
