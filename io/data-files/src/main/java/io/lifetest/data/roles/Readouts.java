package io.lifetest.data.roles;

import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.data.table.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Follows each test of a readout table from one period to the next. Units that do not enter the next were withdrawn. */
final class Readouts {
    private final BiConsumer<RowContent, Row> units;
    private final Column times;
    private final Column atRisk;
    private final Column failures;
    private final Map<List<Object>, Period> lastPeriods = new LinkedHashMap<>();

    private record Period(Row row, double end, double survivors) {}

    /** One row. If it does not say how many entered, that is NaN, and all the survivors did. */
    record Counts(double end, double entered, double failed, double removed) {}

    Readouts(Roles roles, BiConsumer<RowContent, Row> units) {
        this.units = units;
        this.times = roles.column(Role.TIME).orElseThrow();
        this.atRisk = roles.column(Role.AT_RISK).orElseThrow();
        this.failures = roles.column(Role.COUNT).orElseThrow();
    }

    /** Adds a row to the test that has its group and conditions. */
    void add(Row row, List<Object> test, Counts counts) {
        Period last = lastPeriods.getOrDefault(test, new Period(row, 0, counts.entered()));
        double onTest = Double.isNaN(counts.entered()) ? last.survivors() : counts.entered();
        double end = counts.end();
        double failed = counts.failed();
        if (Double.isNaN(onTest)) {
            throw atRisk.fault(row, "give the units that started the test");
        }
        if (end < last.end() || (end == last.end() && (lastPeriods.containsKey(test) || failed > 0))) {
            throw times.fault(
                    row,
                    "list each test's readouts in rising order after 0, and tell tests apart with ",
                    Message.option("by"),
                    " or an effect");
        }
        if (onTest > last.survivors()) {
            throw atRisk.fault(
                    row,
                    "only " + Text.count(last.survivors(), "unit")
                            + " survived the readout before, so give those that entered this period, or leave it empty");
        }
        if (failed + counts.removed() > onTest) {
            throw failures.fault(row, "only " + Text.count(onTest, "unit") + " entered this period, so correct one");
        }
        withdraw(last, last.survivors() - onTest);
        units.accept(new RowContent(Observation.between(last.end(), end).times(failed), counts.removed()), row);
        lastPeriods.put(test, new Period(row, end, onTest - failed - counts.removed()));
    }

    void finish() {
        lastPeriods.values().forEach(last -> withdraw(last, last.survivors()));
    }

    private void withdraw(Period after, double count) {
        units.accept(new RowContent(Observation.censored(after.end()).times(count), 0), after.row());
    }
}
