package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.data.DataSet;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.values.Values;
import java.util.function.Predicate;

/** How the data were read. */
record DataSummary(DataSet data) {
    Facts facts() {
        Sample sample = data.sample();
        double inIntervals = weightOf(row -> row.isFailure() && row.lower() < row.upper());
        double cutOff = weightOf(Observation::hasCutoff);
        double late = weightOf(row -> row.entry() > 0);
        Facts heading = new Facts()
                .add(
                        "Data",
                        data.file() + ": " + Text.count(shown(sample.units()), "unit") + ", "
                                + Text.count(shown(sample.failures()), "failure")
                                + (inIntervals > 0
                                        ? " (" + Text.number(shown(inIntervals)) + " between inspections)"
                                        : "")
                                + ", " + Text.number(shown(sample.censored())) + " withdrawn"
                                + (late > 0 ? "; " + Text.number(shown(late)) + " entered late" : "")
                                + (cutOff > 0 ? "; " + Text.number(shown(cutOff)) + " with a cut-off" : ""));
        heading.add("Read as", data.source().reading());
        data.plan()
                .ifPresent(plan -> heading.add(
                        "Scheme", Cell.shortSpec(plan.spec()), data.planIsImplied() ? ", as the file shows" : ""));
        return heading;
    }

    Values values() {
        return new Values()
                .put("file", data.file())
                .put("reading", data.source().reading())
                .put("units", data.sample().units())
                .put("failures", data.sample().failures())
                .put("withdrawn", data.sample().censored())
                .put("scheme", data.plan().map(TestPlan::spec));
    }

    /** A sum of fractional weights ends in rounding error. */
    private static double shown(double units) {
        return units > 1e-3 && units < 1e9 ? Math.rint(units * 1e6) / 1e6 : units;
    }

    private double weightOf(Predicate<Observation> test) {
        return data.sample().observations().stream()
                .filter(test)
                .mapToDouble(Observation::weight)
                .sum();
    }
}
