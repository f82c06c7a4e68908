package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.data.DataSet;
import io.lifetest.output.Csv;
import io.lifetest.structures.EffectSummary;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A test that was simulated, or drawn from complete data. Its text form is a data file, with every digit, so that it reads back exactly. */
public record SampleReport(
        Setting origin,
        List<String> causes,
        Conditions conditions,
        TestPlan plan,
        long seed,
        Sample sample,
        List<Warning> remarks)
        implements Content {
    public static SampleReport ofLaw(Law law, TestPlan plan, long seed, Sample sample) {
        return new SampleReport(
                new Setting("model", "Model", law.toString()),
                law.causeNames(),
                EffectSummary.of(law.family()).map(EffectSummary::groups).orElse(Conditions.NONE),
                plan,
                seed,
                sample,
                law.warnings());
    }

    public static SampleReport ofCensored(DataSet data, long seed) {
        return new SampleReport(
                new Setting("file", "Data", data.file()),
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
                : List.of(new Warning("no-failures", "No unit failed in this test, so it cannot be fitted."));
    }

    @Override
    public void printCsv(PrintWriter out) {
        print(out);
    }

    /** A plain sample of exact times is listed as papers list it, with + for withdrawn units. */
    @Override
    public void fill(Page page) {
        page.facts(new Table(2)
                .row(origin.label(), origin.value())
                .row("Scheme", plan.spec().toString())
                .row("Seed", String.valueOf(seed)));
        if (sample.isPlain() && !sample.hasIntervals() && !sample.isTruncated()) {
            page.note(sample.observations().stream()
                    .map(row -> Text.number(row.lower(), 7)
                            + (row.isFailure() ? "" : "+")
                            + (row.weight() == 1 ? "" : " (" + Text.count(row.weight(), "unit") + ")"))
                    .collect(Collectors.joining(", ", "Failure times, with + for a withdrawal: ", ".")));
        } else {
            Table table = new Table(0).titled("The sample");
            forEachRow(cells -> table.row().append(cells));
            page.table(table);
        }
    }

    @Override
    public void print(PrintWriter out) {
        forEachRow(new Csv(out)::row);
    }

    private void forEachRow(Consumer<Stream<String>> rows) {
        rows.accept(Stream.of(
                        sample.hasIntervals()
                                ? Stream.of("lower", "upper", "count")
                                : Stream.of("time", "status", "count"),
                        Stream.of("entry").filter(name -> sample.isTruncated()),
                        Stream.of("cause").filter(name -> !causes.isEmpty()),
                        conditions.columns().stream())
                .flatMap(cells -> cells));
        for (Observation row : sample.observations()) {
            String outcome = row.isFailure() ? "1" : "0";
            if (sample.hasIntervals()) {
                outcome = row.isFailure() ? Text.number(row.upper()) : "Inf";
            }
            rows.accept(Stream.of(
                            Stream.of(Text.number(row.lower()), outcome, Text.number(row.weight())),
                            Stream.of(Text.number(row.entry())).filter(cell -> sample.isTruncated()),
                            Stream.of(row).filter(any -> !causes.isEmpty()).map(own -> CauseTables.text(own, causes)),
                            IntStream.range(0, conditions.columns().size())
                                    .mapToObj(column -> conditions.text(column, row.group())))
                    .flatMap(cells -> cells));
        }
    }

    @Override
    public void write(Json json) {
        json.put(origin.key(), origin.value())
                .put("scheme", plan.spec().toString())
                .put("seed", seed);
        json.objects("observations", sample.observations(), (Observation row) -> {
            if (sample.hasIntervals()) {
                json.put("lower", row.lower()).put("upper", row.upper());
            } else {
                json.put("time", row.lower()).put("status", row.isFailure() ? 1 : 0);
            }
            json.put("count", row.weight());
            if (sample.isTruncated()) {
                json.put("entry", row.entry());
            }
            if (!causes.isEmpty()) {
                json.put("cause", Optional.of(CauseTables.text(row, causes)).filter(any -> row.isFailure()));
            }
            if (!conditions.columns().isEmpty()) {
                EffectTables.write(json, "conditions", conditions.setting(row.group()));
            }
        });
    }
}
