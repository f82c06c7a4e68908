package io.lifetest.app.output;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.app.plot.ResultPlots;
import io.lifetest.app.study.StudyFile;
import io.lifetest.simulation.study.Label;
import io.lifetest.simulation.study.Measure;
import io.lifetest.simulation.study.Row;
import io.lifetest.simulation.study.StudyDesign;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A study's results.
 *
 * @param measures those that tables show; CSV and JSON have them all
 */
public record StudyReport(StudyFile file, String release, List<Row> rows, List<Measure> measures, List<Warning> remarks)
        implements Report {
    private static final String LEGEND =
            "Monte Carlo standard errors are in brackets. Used counts the replications that gave an estimate and, after a"
                    + " slash if different, those that gave an interval; each measure is over those.";

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(remarks);
        warnOf(
                warnings,
                "conditional-measures",
                row -> row.used().estimates() < row.counts().attempted(),
                "leave out replications that gave no estimate, so they describe only the rest. Where fits reach a boundary, no mean or MSE over all samples exists.");
        warnOf(
                warnings,
                "dominated-mse",
                Row::dominated,
                "(marked *) owe much of their MSE to five replications, so it is unstable and may not exist; use the median absolute error.");
        warnOf(
                warnings,
                "unbounded-intervals",
                row -> row.used().unbounded() > 0,
                "have intervals with no end, so their mean length is infinite; use the median length.");
        Map<List<String>, List<Row.Remarks>> byKind = new LinkedHashMap<>();
        Set<List<Object>> counted = new HashSet<>();
        for (Row row : rows) {
            if (counted.add(List.of(row.cell(), row.label().analysis()))) {
                row.remarks()
                        .forEach(kind -> byKind.computeIfAbsent(
                                        List.of(row.label().estimator(), kind.code()), key -> new ArrayList<>())
                                .add(kind));
            }
        }
        long size =
                rows.stream().map(Row::cell).distinct().count() * file.design().replications();
        byKind.forEach((key, kinds) -> warnings.add(new Warning(
                key.get(1),
                "In " + kinds.stream().mapToLong(Row.Remarks::count).sum() + " of " + size + " replications "
                        + Text.quote(key.get(0)) + " gave this warning, or one like it: "
                        + kinds.get(0).example())));
        return warnings;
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
        IntStream.range(0, file.design().schemes().size())
                .forEach(i ->
                        plans.row("Plan " + (i + 1), file.design().schemes().get(i)));
        page.facts(plans)
                .plots(plots -> plots.addAll(() -> ResultPlots.ofStudy(rows, file.design())))
                .note(LEGEND);
        tables().forEach(
                        cell -> page.section(cell.title()).note(cell.subtitle()).table(cell.table()));
    }

    public void printMarkdown(PrintWriter out) {
        documents().markdown(out);
    }

    public void printLatex(PrintWriter out) {
        documents().latex(out);
    }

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
        for (Row row : rows) {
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
                                    Csv.text(describe(file.design().estimators().get(label.analysis()))),
                                    Long.toString(file.design().seed()),
                                    release))
                    .flatMap(cells -> cells));
        }
    }

    @Override
    public void write(Json json) {
        StudyDesign design = file.design();
        json.put("version", release)
                .put("model", design.model())
                .put("seed", design.seed())
                .put("replications", design.replications())
                .put("precision", design.precision());
        json.objects(
                "estimators",
                design.estimators(),
                (StudyDesign.Analysis analysis) ->
                        json.put("name", analysis.name()).put("settings", describe(analysis)));
        json.objects("rows", rows, (Row row) -> write(json, row));
    }

    List<StudyTable> tables() {
        return StudyTable.of(rows, measures);
    }

    List<String> settings() {
        StudyDesign design = file.design();
        return Stream.concat(
                        Stream.of("Study " + file.path() + ", seed " + design.seed() + ", Lifetest " + release
                                + ", sampling precision " + Text.number(design.precision(), 2) + "."),
                        design.estimators().stream().map(analysis -> analysis.name() + ": " + describe(analysis) + "."))
                .toList();
    }

    private StudyDocuments documents() {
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
        add.accept("model", analysis.model().equals(file.design().model()) ? "" : analysis.model());
        add.accept("fixed", analysis.fixed());
        add.accept("priors", analysis.priors());
        add.accept("loss", analysis.loss());
        add.accept("point prediction", analysis.predictors().isEmpty() ? "" : analysis.point());
        return text.add(Text.number(100 * analysis.level(), 10) + "% "
                        + (analysis.interval().isEmpty() ? "default" : analysis.interval()) + " intervals")
                .toString();
    }

    private void warnOf(List<Warning> warnings, String code, Predicate<Row> test, String message) {
        long count = rows.stream().filter(test).count();
        if (count > 0) {
            warnings.add(new Warning(code, count + " of " + Text.count(rows.size(), "row") + " " + message));
        }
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
