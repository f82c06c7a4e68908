package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.reports.plot.Plots;
import io.lifetest.requests.Groups;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One report for each value of a column, in the file's order. */
public record GroupedReport(String column, List<Group> groups) implements Content {
    /** The report on the rows that share a value. */
    public record Group(String value, Content report) {}

    /** Stands for the report of a group whose data could not be used. */
    public record Refusal(String reason) implements Content {
        @Override
        public boolean hasResult() {
            return false;
        }

        @Override
        public List<Warning> warnings() {
            return List.of(new Warning("bad-input", reason));
        }

        @Override
        public void print(PrintWriter out) {
            Format.paragraph(out, "No result: " + reason);
        }

        @Override
        public void write(Json json) {
            json.put("status", "failed").put("logLikelihood", Double.NaN);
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
        return group.result()
                .orElseGet(() -> new Refusal(group.refusal().orElseThrow().getMessage()));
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
                : List.of(new Warning(
                        "failed-groups",
                        "There is no result for " + failed.size() + " of "
                                + Text.count(groups.size(), "group") + " ("
                                + failed.stream().limit(10).collect(Collectors.joining(", "))
                                + (failed.size() > 10 ? ", ..." : "") + "); each says why."));
    }

    @Override
    public void print(PrintWriter out) {
        for (int i = 0; i < groups.size(); i++) {
            if (i > 0) {
                out.println();
            }
            out.println("== " + column + " " + Text.quote(groups.get(i).value()) + " ==");
            groups.get(i).report().print(out);
        }
        Format.warnings(out, warnings());
    }

    @Override
    public List<String> tableKeys() {
        return groups.stream()
                .flatMap(group -> group.report().tableKeys().stream())
                .distinct()
                .toList();
    }

    @Override
    public void fill(Page page) {
        groups.forEach(group -> page.section(column + " " + group.value()).include(group.report()));
        page.plots(Plots.ofGroups(groups.stream()
                .filter(group -> group.report() instanceof FitReport)
                .map(group -> Map.entry(column + " " + group.value(), ((FitReport) group.report()).fitted()))
                .toList()));
    }

    @Override
    public void write(Json json) {
        json.put("by", column)
                .object(
                        "groups",
                        () -> groups.forEach(group -> json.object(group.value(), () -> json.report(group.report()))));
    }
}
