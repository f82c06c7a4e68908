package io.lifetest.reports.content;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Datum;
import io.lifetest.reports.values.Values;
import io.lifetest.requests.Groups;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One report for each value of a column, in the file's order. */
public record GroupedReport(String column, List<Group> groups) implements Content {
    /** The report on the rows that share a value. */
    public record Group(String value, Content report) {}

    /** Stands for the report of a group whose data could not be used. */
    record Refusal(InputException fault) implements Content {
        @Override
        public boolean hasResult() {
            return false;
        }

        @Override
        public List<Warning> warnings() {
            return List.of(ReportWarning.BAD_INPUT.of(fault.text()).at(fault.place()));
        }

        /** Its warning would only say the same again. */
        @Override
        public void addTo(Page page) {
            layOut(page);
        }

        @Override
        public void layOut(Page page) {
            page.note("No result: ", fault.text());
        }

        @Override
        public Values values() {
            return new Values().put("status", "failed").put("logLikelihood", Datum.NULL);
        }
    }

    public static GroupedReport of(Groups<Content> reports) {
        return new GroupedReport(
                reports.column(),
                reports.groups().stream()
                        .map(group -> new Group(group.rows().group(), orRefusal(group)))
                        .toList());
    }

    public static Content orRefusal(Groups.Group<Content> group) {
        return group.result().orElseGet(() -> new Refusal(group.refusal().orElseThrow()));
    }

    @Override
    public boolean hasResult() {
        return groups.stream().anyMatch(group -> group.report().hasResult());
    }

    @Override
    public List<Warning> warnings() {
        List<String> failed = groups.stream()
                .filter(group -> !group.report().hasResult())
                .map(group -> Text.quote(group.value()))
                .toList();
        return failed.isEmpty()
                ? List.of()
                : List.of(ReportWarning.FAILED_GROUPS.of("There is no result for " + failed.size() + " of "
                        + Text.count(groups.size(), "group") + " ("
                        + failed.stream().limit(10).collect(Collectors.joining(", "))
                        + (failed.size() > 10 ? ", ..." : "") + "); each says why."));
    }

    @Override
    public List<String> tableKeys() {
        return groups.stream()
                .flatMap(group -> group.report().tableKeys().stream())
                .distinct()
                .toList();
    }

    @Override
    public void layOut(Page page) {
        groups.forEach(group -> page.group(column, group.value(), group.report()::addTo));
        page.plots(Plots.ofGroups(groups.stream()
                .filter(group -> group.report() instanceof FitReport)
                .map(group -> Map.entry(column + " " + group.value(), ((FitReport) group.report()).fitted()))
                .toList()));
    }

    @Override
    public Values values() {
        return new Values()
                .put("by", column)
                .put(
                        "groups",
                        new Datum.Groups(Values.byName(
                                groups, Group::value, group -> group.report().valuesAndWarnings())));
    }
}
