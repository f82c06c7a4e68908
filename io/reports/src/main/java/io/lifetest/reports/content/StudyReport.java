package io.lifetest.reports.content;

import io.lifetest.api.Release;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.output.Csv;
import io.lifetest.reports.plot.Plots;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.study.FinishedStudy;
import io.lifetest.simulation.study.Label;
import io.lifetest.simulation.study.Row;
import io.lifetest.simulation.study.StudyDesign;
import io.lifetest.structures.Causes;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A study's results.
 *
 * @param measures those that tables show; CSV and JSON have them all
 */
public record StudyReport(FinishedStudy study, List<Measure> measures) implements Content {
    public static final List<Measure> USUAL_MEASURES =
            List.of(Measure.MEAN, Measure.BIAS, Measure.MSE, Measure.COVERAGE, Measure.LENGTH);

    private static final String LEGEND =
            "Monte Carlo standard errors are in brackets. Used counts the replications that gave an estimate and, after a"
                    + " slash if different, those that gave an interval; each measure is over those.";

    @Override
    public List<Warning> warnings() {
        return study.warnings();
    }

    @Override
    public void print(PrintWriter out) {
        settings().forEach(setting -> Format.paragraph(out, setting));
        for (StudyTable cell : tables()) {
            out.println();
            Format.paragraph(out, cell.title());
            out.println(cell.subtitle());
            cell.table().print(out);
        }
        out.println();
        Format.paragraph(out, LEGEND);
        Format.warnings(out, warnings());
    }

    @Override
    public void fill(Page page) {
        settings().forEach(page::note);
        Table plans = new Table(2);
        IntStream.range(0, study.file().design().schemes().size())
                .forEach(i -> plans.row(
                        "Plan " + (i + 1), study.file().design().schemes().get(i)));
        page.facts(plans).plots(Plots.ofStudy(study)).note(LEGEND);
        tables().forEach(
                        cell -> page.section(cell.title()).note(cell.subtitle()).table(cell.table()));
    }

    @Override
    public void printMarkdown(PrintWriter out, List<Warning> notices) {
        documents().markdown(out);
    }

    @Override
    public void printLatex(PrintWriter out, List<Warning> notices) {
        documents().latex(out);
    }

    @Override
    public void printCsv(PrintWriter out) {
        Csv csv = new Csv(out);
        csv.row(Stream.of(
                        Stream.of(
                                "truth",
                                "scheme",
                                "estimator",
                                "quantity",
                                "predictor",
                                "trueValue",
                                "attempted",
                                "boundary",
                                "failed",
                                "withoutFailure",
                                "used",
                                "intervals",
                                "unboundedIntervals"),
                        Arrays.stream(Measure.values())
                                .flatMap(measure -> Stream.of(measure.key(), measure.key() + "Mcse")),
                        Stream.of("dominated", "settings", "seed", "version"))
                .flatMap(cells -> cells));
        for (Row row : study.rows()) {
            Label label = row.label();
            csv.row(Stream.of(
                            Stream.of(
                                            row.cell().truth().toString(),
                                            row.cell().plan().spec().toString(),
                                            label.estimator(),
                                            label.quantity(),
                                            label.predictor().orElse(""))
                                    .map(Csv::text),
                            Stream.of(Csv.number(label.truth())),
                            LongStream.of(
                                            row.counts().attempted(),
                                            row.counts().boundary(),
                                            row.counts().failed(),
                                            row.counts().withoutFailure(),
                                            row.used().estimates(),
                                            row.used().intervals(),
                                            row.used().unbounded())
                                    .mapToObj(Long::toString),
                            Arrays.stream(Measure.values())
                                    .map(row::get)
                                    .flatMap(figure ->
                                            Stream.of(Csv.number(figure.value()), Csv.number(figure.error()))),
                            Stream.of(
                                    row.dominated() ? "TRUE" : "FALSE",
                                    Csv.text(describe(
                                            study.file().design().estimators().get(label.analysis()))),
                                    Long.toString(study.file().design().seed()),
                                    Release.version()))
                    .flatMap(cells -> cells));
        }
    }

    @Override
    public List<String> tableKeys() {
        return List.of("rows");
    }

    @Override
    public void write(Json json) {
        StudyDesign design = study.file().design();
        json.put("version", Release.version())
                .put("model", design.model())
                .put("seed", design.seed())
                .put("replications", design.replications())
                .put("precision", design.precision());
        stresses().ifPresent(text -> json.put("conditions", text));
        causes().ifPresent(text -> json.put("causes", text));
        json.objects(
                "estimators",
                design.estimators(),
                (StudyDesign.Analysis analysis) ->
                        json.put("name", analysis.name()).put("settings", describe(analysis)));
        json.objects("rows", study.rows(), (Row row) -> write(json, row));
    }

    List<StudyTable> tables() {
        return StudyTable.of(study.rows(), measures);
    }

    List<String> settings() {
        StudyDesign design = study.file().design();
        return Stream.concat(
                        Stream.of("Study " + study.file().path().getFileName() + ", seed " + design.seed()
                                + ", Lifetest "
                                + Release.version() + ", sampling precision " + Text.number(design.precision(), 2)
                                + "."),
                        Stream.concat(
                                Stream.concat(causes().stream(), stresses().stream()),
                                design.estimators().stream()
                                        .map(analysis -> analysis.name() + ": " + describe(analysis) + ".")))
                .toList();
    }

    private Optional<String> stresses() {
        StudyDesign.Stresses own = study.file().design().stresses();
        return Optional.of("Effects: " + String.join("; ", own.effects()) + "."
                        + (own.use().isEmpty() ? "" : " Use: " + own.use() + ".")
                        + (own.levels().isEmpty() ? "" : " Levels: " + String.join("; ", own.levels()) + ".")
                        + (own.steps().isEmpty() ? "" : " Stress: " + String.join("; ", own.steps()) + "."))
                .filter(any -> !own.effects().isEmpty());
    }

    private Optional<String> causes() {
        StudyDesign.Competition own = study.file().design().causes();
        return Optional.of("Causes: " + String.join(", ", own.names())
                        + (families(own).isEmpty() ? "" : " (" + families(own) + ")")
                        + (own.masking() > 0 ? ", each failure masked with chance " + Text.number(own.masking()) : "")
                        + ". " + Causes.ASSUMPTION)
                .filter(any -> !own.names().isEmpty());
    }

    private static String families(StudyDesign.Competition causes) {
        return Stream.concat(
                        causes.models().stream().map(text -> text.replace("\"", "")),
                        causes.common().stream().map(name -> "common " + name))
                .collect(Collectors.joining(", "));
    }

    StudyDocuments documents() {
        return new StudyDocuments(
                tables(),
                settings(),
                Stream.concat(Stream.of(LEGEND), warnings().stream().map(Warning::message))
                        .toList());
    }

    private String describe(StudyDesign.Analysis analysis) {
        StringJoiner text = new StringJoiner("; ").add("method " + analysis.method());
        BiConsumer<String, String> add = (name, value) -> {
            if (!value.isEmpty()) {
                text.add(name + " " + value);
            }
        };
        add.accept("model", analysis.model().equals(study.file().design().model()) ? "" : analysis.model());
        add.accept(
                "effects",
                analysis.effects().equals(study.file().design().stresses().effects())
                        ? ""
                        : String.join("; ", analysis.effects()));
        add.accept(
                "causes",
                analysis.causes().equals(study.file().design().causes())
                        ? ""
                        : families(analysis.causes()).isEmpty() ? "with nothing common" : families(analysis.causes()));
        add.accept("fixed", analysis.fixed());
        add.accept("priors", analysis.priors());
        add.accept("loss", analysis.loss());
        add.accept("point prediction", analysis.predictors().isEmpty() ? "" : analysis.point());
        return text.add(Text.number(100 * analysis.level(), 10) + "% "
                        + (analysis.interval().isEmpty() ? "default" : analysis.interval()) + " "
                        + Format.intervalName(analysis.bound()) + "s")
                .toString();
    }

    private static void write(Json json, Row row) {
        Law truth = row.cell().truth();
        json.object(
                        "truth",
                        () -> IntStream.range(0, truth.values().length)
                                .forEach(i -> json.put(
                                        truth.family().parameters().get(i).name(), truth.values()[i])))
                .put("scheme", row.cell().plan().spec().toString())
                .put("estimator", row.label().estimator())
                .put("quantity", row.label().quantity())
                .put("predictor", row.label().predictor())
                .put("trueValue", row.label().truth())
                .put("attempted", row.counts().attempted())
                .put("boundary", row.counts().boundary())
                .put("failed", row.counts().failed())
                .put("withoutFailure", row.counts().withoutFailure())
                .put("used", row.used().estimates())
                .put("intervals", row.used().intervals())
                .put("unboundedIntervals", row.used().unbounded());
        Arrays.stream(Measure.values())
                .forEach(measure -> json.put(measure.key(), row.get(measure).value()));
        json.object(
                        "mcse",
                        () -> Arrays.stream(Measure.values())
                                .forEach(measure ->
                                        json.put(measure.key(), row.get(measure).error())))
                .put("dominated", row.dominated())
                .object("warningCounts", () -> row.remarks().forEach(kind -> json.put(kind.code(), kind.count())));
    }
}
