package io.lifetest.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Place;
import io.lifetest.api.Warning;
import io.lifetest.data.roles.ColumnNames;
import io.lifetest.data.roles.ConditionReader;
import io.lifetest.data.roles.Roles;
import io.lifetest.data.roles.RowReader;
import io.lifetest.data.roles.SummaryRows;
import io.lifetest.data.table.DecimalSign;
import io.lifetest.data.table.Row;
import io.lifetest.data.table.RowSource;
import io.lifetest.data.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a table's rows into one recording, or one for each group. */
final class TableReader {
    private static final int MOST_GROUPS = 100_000;

    private final Place file;
    private final Table table;
    private final boolean isGrouped;

    private final DecimalSign sign;
    private final Roles roles;
    private final RowReader reader;
    private final Optional<ConditionReader> conditions;
    private final Map<String, Recording.Builder> groups = new LinkedHashMap<>();

    TableReader(Place file, RowSource source, ReadingOptions options, Optional<String> by) {
        this.file = file;
        this.table = new Table(source, new ColumnNames(options.columns));
        this.isGrouped = by.isPresent();
        this.sign = new DecimalSign(options.decimal, table.pointIsDoubtful());
        try {
            this.roles = new Roles(table, options.choices(by), sign);
            this.conditions = options.conditions.map(any -> roles.conditionReader(sign, table));
            this.reader =
                    new RowReader(roles, sign, table, (units, row) -> group(row).add(units, row));
        } catch (InputException fault) {
            throw fault.atLine(table.names().line());
        }
    }

    List<Recording> read() {
        SummaryRows summaries = new SummaryRows(roles, sign, this::add);
        table.forEachRow(table.holdsOnlyUnits() ? this::add : summaries);
        summaries.finish();
        if (groups.isEmpty()) {
            throw Table.noRows();
        }

        List<Warning> warnings = Stream.concat(summaries.warnings().stream(), reader.finish().stream())
                .toList();
        List<String> reading = new ArrayList<>(List.of(roles.describe()));
        reader.describe().ifPresent(reading::add);
        reading.addAll(table.remarks());
        if (sign.isComma()) {
            reading.add("decimal commas");
        }
        reading.addAll(table.skipped());
        return groups.values().stream()
                .map(group -> group.timedIn(roles.statedUnit(), Optional.empty())
                        .build(String.join("; ", reading), warnings, reader.causes()))
                .toList();
    }

    /** A bad cell spoils only its own group. */
    private void add(Row row) {
        if (!isGrouped) {
            reader.read(row);
            return;
        }
        Recording.Builder group = group(row);
        try {
            reader.read(row);
        } catch (InputException unreadable) {
            group.spoil(unreadable, row.line());
        }
    }

    private Recording.Builder group(Row row) {
        Recording.Builder group =
                groups.computeIfAbsent(reader.group(row), name -> new Recording.Builder(file, name, conditions));
        if (groups.size() > MOST_GROUPS) {
            throw InputException.of(
                    "There are over " + MOST_GROUPS + " groups; check the column that ",
                    Message.option("by"),
                    " names.");
        }
        return group;
    }
}
