package io.lifetest.data.roles;

import io.lifetest.api.Warning;
import io.lifetest.data.table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Watches the columns that have no role, since a sorted file may show what one is only after its first rows. */
final class UnusedColumns {
    private static final int FEW_TEXTS = 20;
    private static final int SHORTEST_REMARK = 5;

    private final Roles roles;
    private final List<Column> columns;
    private final List<Set<String>> texts = new ArrayList<>();
    private final List<Row> telling = new ArrayList<>();
    private final long lastJudgedLine;
    private boolean looksForSurvivors;

    UnusedColumns(Roles roles, List<Row> firstRows) {
        this.roles = roles;
        this.columns = List.copyOf(roles.claims.free);
        this.lastJudgedLine =
                firstRows.isEmpty() ? 0 : firstRows.get(firstRows.size() - 1).line();
        this.looksForSurvivors = !columns.isEmpty() && !roles.claims.statesOutcomes();
        columns.forEach(column -> texts.add(new HashSet<>()));
    }

    /** Keeps a row that brings a column something new. */
    void see(Row row) {
        if (row.line() <= lastJudgedLine) {
            return;
        }
        boolean tells = false;
        for (int i = 0; i < columns.size(); i++) {
            Set<String> seen = texts.get(i);
            if (seen.size() < FEW_TEXTS) {
                tells |= seen.add(row.text(columns.get(i).place()));
            } else if (looksForSurvivors && isSurvivor(row, columns.get(i))) {
                tells = true;
                looksForSurvivors = false;
            }
        }
        if (tells) {
            telling.add(row);
        }
    }

    /**
     * Judges the columns again, once every row is read.
     *
     * @throws io.lifetest.api.InputException if one could change the fit
     */
    List<Warning> finish() {
        if (!telling.isEmpty()) {
            roles.claims.judgeAlsoBy(telling);
            roles.rule.requireRestHarmless();
        }
        String names = columns.stream().map(Column::quoted).collect(Collectors.joining(", "));
        return columns.isEmpty()
                ? List.of()
                : List.of(new Warning("ignored-columns", "These columns were not used: " + names + "."));
    }

    private static boolean isSurvivor(Row row, Column column) {
        if (column.cell(row).isNumber()) {
            return false;
        }
        String text = row.text(column.place());
        return text.chars().filter(Character::isLetter).count() >= SHORTEST_REMARK && Outcome.mentionsSurvival(text);
    }
}
