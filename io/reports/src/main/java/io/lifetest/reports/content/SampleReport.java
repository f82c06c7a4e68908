package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.exact;
import static io.lifetest.reports.page.Numeral.rounded;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Spelling;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.data.DataSet;
import io.lifetest.output.Csv;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Datum;
import io.lifetest.reports.values.Values;
import io.lifetest.structures.EffectSummary;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A test that was simulated, or drawn from complete data. Its text form is a data file, with every digit, so that it reads back exactly. */
public record SampleReport(
        String originKey,
        Facts.Fact origin,
        List<String> causes,
        Conditions conditions,
        TestPlan plan,
        long seed,
        Sample sample,
        List<Warning> remarks)
        implements Content.Data {
    public static SampleReport ofLaw(Law law, TestPlan plan, long seed, Sample sample) {
        return new SampleReport(
                "model",
                new Facts.Fact(Cell.of("Model"), Cell.spec(law)),
                law.causeNames(),
                EffectSummary.of(law.family()).map(EffectSummary::groups).orElse(Conditions.NONE),
                plan,
                seed,
                sample,
                law.warnings());
    }

    public static SampleReport ofCensored(DataSet data, long seed) {
        return new SampleReport(
                "file",
                new Facts.Fact(Cell.of("Data"), Cell.of(data.file())),
                data.source().causes(),
                data.source().conditions(),
                data.plan().orElseThrow(),
                seed,
                data.sample(),
                data.warnings());
    }

    @Override
    public List<Warning> warnings() {
        return sample.failures() > 0
                ? remarks
                : List.of(CommonWarning.NO_FAILURES.of("No unit failed in this test, so it cannot be fitted."));
    }

    @Override
    public boolean isCsv() {
        return true;
    }

    @Override
    public void print(PrintWriter out) {
        Columns<Observation> columns = columns();
        Csv csv = new Csv(out);
        Stream.concat(
                        Stream.of(columns.titles()),
                        sample.observations().stream().map(columns::row))
                .forEach(row -> csv.row(row.stream()
                        .map(cell -> cell instanceof Numeral number
                                ? Csv.number(number.value())
                                : cell.text(Spelling.PLAIN))));
    }

    @Override
    public Values values() {
        return new Values()
                .put(originKey, Datum.of(origin.value()))
                .put("scheme", plan.spec().toString())
                .put("seed", seed)
                .list("observations", sample.observations(), columns()::values);
    }

    /** A plain sample of exact times is listed as papers list it, with + for withdrawn units. */
    @Override
    public void layOut(Page page) {
        page.facts(new Facts()
                .add(origin.label(), origin.value())
                .add("Scheme", Cell.spec(plan.spec()))
                .add("Seed", seed));
        if (sample.isPlain() && !sample.hasIntervals() && !sample.isTruncated()) {
            page.note(
                    "Failure times, with + for a withdrawal: ",
                    Cell.join(", ", sample.observations().stream().map(SampleReport::listed)),
                    ".");
        } else {
            page.table(columns().table(sample.observations()).captioned("The sample"));
        }
    }

    private static Cell listed(Observation row) {
        return Cell.of(
                rounded(row.lower(), 7),
                row.isFailure() ? "" : "+",
                row.weight() == 1 ? "" : " (" + Text.count(row.weight(), "unit") + ")");
    }

    private Columns<Observation> columns() {
        Columns<Observation> columns = new Columns<>(0);
        if (sample.hasIntervals()) {
            columns.add("lower", row -> exact(row.lower())).add("upper", row -> exact(row.upper()));
        } else {
            columns.add("time", row -> exact(row.lower())).add("status", row -> exact(row.isFailure() ? 1 : 0));
        }
        columns.add("count", row -> exact(row.weight()));
        if (sample.isTruncated()) {
            columns.add("entry", row -> exact(row.entry()));
        }
        if (!causes.isEmpty()) {
            columns.add(
                    "cause",
                    row -> row.isFailure()
                            ? CauseTables.text(row, causes)
                            : new Cell.Absent(CauseTables.text(row, causes)));
        }
        List<String> names = conditions.columns();
        IntStream.range(0, names.size())
                .forEach(i -> columns.shown(names.get(i), row -> conditions.text(i, row.group())));
        return names.isEmpty()
                ? columns
                : columns.with((values, row) ->
                        values.put("conditions", EffectTables.values(conditions.setting(row.group()))));
    }
}
