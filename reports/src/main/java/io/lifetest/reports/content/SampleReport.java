package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.output.Csv;
import io.lifetest.structures.EffectSummary;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A simulated test. Its text form is a data file, with every digit, so that it reads back exactly. */
public record SampleReport(Law law, TestPlan plan, long seed, Sample sample) implements Content {
    @Override
    public List<Warning> warnings() {
        return sample.failures() > 0
                ? law.warnings()
                : List.of(new Warning("no-failures", "No unit failed in this test, so it cannot be fitted."));
    }

    @Override
    public void print(PrintWriter out) {
        Csv csv = new Csv(out);
        List<String> causes = law.causeNames();
        Conditions conditions = conditions();
        csv.row(Stream.of(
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
            csv.row(Stream.of(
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
        json.put("model", law.toString()).put("scheme", plan.spec().toString()).put("seed", seed);
        List<String> causes = law.causeNames();
        Conditions conditions = conditions();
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

    private Conditions conditions() {
        return EffectSummary.of(law.family()).map(EffectSummary::groups).orElse(Conditions.NONE);
    }
}
