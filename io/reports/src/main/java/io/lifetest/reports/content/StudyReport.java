package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.exact;

import io.lifetest.api.Release;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Parameter;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.study.FinishedStudy;
import io.lifetest.simulation.study.Row;
import io.lifetest.simulation.study.StudyDesign;
import io.lifetest.structures.Causes;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A study's results.
 *
 * @param measures those that tables show; CSV and JSON have them all
 */
public record StudyReport(FinishedStudy study, List<Measure> measures) implements Content {
    public static final List<Measure> USUAL_MEASURES =
            List.of(Measure.MEAN, Measure.BIAS, Measure.MSE, Measure.COVERAGE, Measure.LENGTH);

    @Override
    public List<Warning> warnings() {
        return study.warnings();
    }

    @Override
    public void layOut(Page page) {
        Facts plans = new Facts();
        List<String> schemes = study.file().design().schemes();
        IntStream.range(0, schemes.size()).forEach(i -> plans.add("Plan " + (i + 1), Cell.spec(schemes.get(i))));
        page.notes(settings())
                .plotKey(plans)
                .plots(Plots.ofStudy(study))
                .panels(
                        Cell.of(
                                "Simulation results for ",
                                Cell.spec(study.file().design().model())),
                        StudyPanels.of(study.rows(), measures))
                .note(StudyPanels.LEGEND);
    }

    @Override
    public List<String> tableKeys() {
        return List.of("rows");
    }

    @Override
    public Optional<Table> csvTable() {
        return Optional.of(columns().table(study.rows()));
    }

    @Override
    public Values values() {
        StudyDesign design = study.file().design();
        Values values = new Values()
                .put("version", Release.version())
                .put("model", design.model())
                .put("seed", design.seed())
                .put("replications", design.replications())
                .put("precision", design.precision());
        stresses().ifPresent(text -> values.put("conditions", text));
        causes().ifPresent(text -> values.put("causes", text));
        return values.list(
                        "estimators",
                        design.estimators(),
                        analysis -> new Values().put("name", analysis.name()).put("settings", describe(analysis)))
                .list("rows", study.rows(), columns()::values);
    }

    /** Each row of the CSV stands alone, so it repeats the settings. */
    private Columns<Row> columns() {
        StudyDesign design = study.file().design();
        Columns<Row> columns = new Columns<Row>(0)
                .shown("truth", row -> Cell.spec(row.cell().truth()))
                .with((values, row) -> values.put("truth", values(row.cell().truth())))
                .add("scheme", row -> Cell.spec(row.cell().plan().spec()))
                .add("estimator", row -> row.label().estimator())
                .add("quantity", row -> new Cell.Name(row.label().quantity()))
                .add("predictor", row -> row.label().predictor().map(Cell::of).orElse(new Cell.Absent("")))
                .add("trueValue", row -> exact(row.label().truth()))
                .add("attempted", row -> row.counts().attempted())
                .add("boundary", row -> row.counts().boundary())
                .add("failed", row -> row.counts().failed())
                .add("withoutFailure", row -> row.counts().withoutFailure())
                .add("used", row -> row.used().estimates())
                .add("intervals", row -> row.used().intervals())
                .add("unboundedIntervals", row -> row.used().unbounded());
        List<Measure> all = List.of(Measure.values());
        all.forEach(measure -> columns.add(
                        measure.key(), row -> exact(row.get(measure).value()))
                .shown(measure.key() + "Mcse", row -> exact(row.get(measure).error())));
        return columns.with((values, row) -> values.put(
                                "mcse",
                                Values.numbers(
                                        all,
                                        Measure::key,
                                        measure -> row.get(measure).error()))
                        .put("dominated", row.dominated())
                        .put("warningCounts", Values.numbers(row.remarks(), kind -> kind.code(), kind ->
                                (double) kind.count())))
                .shown("dominated", row -> row.dominated() ? "TRUE" : "FALSE")
                .shown(
                        "settings",
                        row -> describe(design.estimators().get(row.label().analysis())))
                .shown("seed", row -> design.seed())
                .shown("version", row -> Release.version());
    }

    private List<Cell> settings() {
        StudyDesign design = study.file().design();
        return Stream.of(
                        Stream.of("Study " + study.file().path().getFileName() + ", seed " + design.seed()
                                + ", Lifetest " + Release.version() + ", sampling precision "
                                + Text.number(design.precision(), 2) + "."),
                        causes().stream(),
                        stresses().stream(),
                        design.estimators().stream().map(analysis -> analysis.name() + ": " + describe(analysis) + "."))
                .flatMap(lines -> lines.map(Cell::of))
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
        return text.add(EstimateTable.level(analysis.level()) + " "
                        + (analysis.interval().isEmpty() ? "default" : analysis.interval()) + " "
                        + EstimateTable.intervalName(analysis.bound()) + "s")
                .toString();
    }

    private static Values values(Law truth) {
        List<Parameter> parameters = truth.family().parameters();
        return Values.numbers(parameters, Parameter::name, each -> truth.values()[parameters.indexOf(each)]);
    }
}
