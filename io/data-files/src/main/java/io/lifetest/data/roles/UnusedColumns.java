package io.lifetest.data.roles;

import io.lifetest.api.Place;
import io.lifetest.api.Warning;
import io.lifetest.data.table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Watches the columns that have no role, since a sorted file may show what one is only after its first rows. */
final class UnusedColumns {
    private static final int FEW_TEXTS = 20;
    private static final int MOST_REMARKS = 10_000;
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final Roles roles;
    private final List<Column> columns;
    private final List<Set<String>> texts = new ArrayList<>();
    private final Set<String> remarks = new HashSet<>();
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
                : List.of(DataWarning.IGNORED_COLUMNS
                        .of("These columns were not used: " + names + ".")
                        .at(Place.NOWHERE.inColumn(columns.get(0).heading())));
    }

    /** Remarks and serial numbers repeat but for their digits, so the patterns seldom have to run. */
    private boolean isSurvivor(Row row, Column column) {
        String text = row.text(column.place());
        if (!Outcome.hasLetter(text)) {
            return false;
        }
        String words = DIGITS.matcher(text).replaceAll("0");
        boolean isNew = remarks.size() < MOST_REMARKS ? remarks.add(words) : !remarks.contains(words);
        return isNew && Outcome.mentionsSurvival(text);
    }
}
