package io.lifetest.simulation.study;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.WarningKind;
import io.lifetest.simulation.StudyResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A study's rows, with what must be said of them.
 *
 * @param remarks the warnings that concern the run and not its figures
 */
public record FinishedStudy(StudyFile file, List<Row> rows, List<Warning> remarks) implements StudyResult {
    /** The kind of a fit's warning, of which a checkpoint keeps only the code. */
    private record PassedOn(String code) implements WarningKind {
        @Override
        public String meaning() {
            return "Some of the study's fits gave the warning with this code.";
        }
    }

    @Override
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(remarks);
        warnOf(
                warnings,
                StudyWarning.CONDITIONAL_MEASURES,
                row -> row.used().estimates() < row.counts().attempted(),
                "leave out replications that gave no estimate, so they describe only the rest. Where fits reach a boundary, no mean or MSE over all samples exists.");
        warnOf(
                warnings,
                StudyWarning.DOMINATED_MSE,
                Row::dominated,
                "(marked *) owe much of their MSE to five replications, so it is unstable and may not exist; use the median absolute error.");
        warnOf(
                warnings,
                StudyWarning.UNBOUNDED_INTERVALS,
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
        byKind.forEach((key, kinds) -> warnings.add(new PassedOn(key.get(1))
                .of(
                        "In " + kinds.stream().mapToLong(Row.Remarks::count).sum() + " of " + size + " replications "
                                + Text.quote(key.get(0)) + " gave this warning, or one like it: ",
                        StudyFile.SPELLING.spelled(kinds.get(0).example()))));
        return warnings;
    }

    private void warnOf(List<Warning> warnings, StudyWarning kind, Predicate<Row> test, String message) {
        long count = rows.stream().filter(test).count();
        if (count > 0) {
            warnings.add(kind.of(count + " of " + Text.count(rows.size(), "row") + " " + message));
        }
    }
}
