package io.lifetest.reports.format;

import io.lifetest.api.Spelling;
import io.lifetest.output.Csv;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Datum;
import io.lifetest.reports.values.Values;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a result's main table as CSV, with every digit and under the names of its JSON. */
public final class CsvDocument {
    private static final String MISSING = "NA";

    private final Spelling spelling;
    private final Csv csv;

    public CsvDocument(Spelling spelling, PrintWriter out) {
        this.spelling = spelling;
        this.csv = new Csv(out);
    }

    /** Each item or member under one of the table's keys is a row. With no such keys, each value is one. */
    public void print(Values values, List<String> tableKeys) {
        if (tableKeys.isEmpty()) {
            csv.row(Stream.of("key", "value"));
            flatten("", values, (key, cell) -> csv.row(Stream.of(Csv.text(key), cell)));
            return;
        }
        List<Map<String, String>> rows = new ArrayList<>();
        addRows(values, tableKeys, Map.of(), rows);
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        csv.row(columns.stream().map(Csv::text));
        rows.forEach(row -> csv.row(columns.stream().map(column -> row.getOrDefault(column, MISSING))));
    }

    public void print(Table table) {
        Stream.concat(Stream.of(table.titles()), table.rows().stream())
                .forEach(row -> csv.row(row.stream().map(this::inFull)));
    }

    private String inFull(Cell cell) {
        if (cell instanceof Numeral number) {
            return Csv.number(number.value());
        }
        return cell instanceof Cell.Whole ? cell.text(spelling) : Csv.text(cell.text(spelling));
    }

    /** Takes the cells that each row starts with. */
    private void addRows(Values result, List<String> keys, Map<String, String> lead, List<Map<String, String>> rows) {
        for (Values.Member member : result.members()) {
            if (member.value() instanceof Datum.Groups groups) {
                for (Values.Member group : groups.byName().members()) {
                    addRows((Values) group.value(), keys, and(lead, "group", group.key()), rows);
                }
            } else if (keys.contains(member.key())) {
                Map<String, String> table = keys.size() > 1 ? and(lead, "table", member.key()) : lead;
                forEachChild(member.value(), (name, item) -> {
                    Map<String, String> row =
                            member.value() instanceof Values ? and(table, "name", name) : new LinkedHashMap<>(table);
                    flatten("", item, row::put);
                    rows.add(row);
                });
            }
        }
    }

    private static Map<String, String> and(Map<String, String> row, String column, String text) {
        Map<String, String> longer = new LinkedHashMap<>(row);
        longer.put(column, Csv.text(text));
        return longer;
    }

    /** Hands over each value under the keys that lead to it. The ends of an interval are lower and upper. */
    private void flatten(String prefix, Datum parent, BiConsumer<String, String> cells) {
        forEachChild(parent, (key, datum) -> {
            if (datum instanceof Datum.Real real) {
                cells.accept(prefix + key, number(real.number()));
            } else if (datum instanceof Datum.Words words) {
                cells.accept(prefix + key, Csv.text(words.cell().text(spelling)));
            } else if (datum instanceof Datum.Whole whole) {
                cells.accept(prefix + key, String.valueOf(whole.number()));
            } else if (datum instanceof Datum.Flag flag) {
                cells.accept(prefix + key, String.valueOf(flag.isSet()));
            } else if (datum instanceof Datum.Ends ends) {
                cells.accept(prefix + "lower", number(ends.interval().low()));
                cells.accept(prefix + "upper", number(ends.interval().high()));
            } else {
                flatten(prefix + key + ".", datum, cells);
            }
        });
    }

    /** The items of a list are counted from 1. */
    private static void forEachChild(Datum parent, BiConsumer<String, Datum> action) {
        if (parent instanceof Values values) {
            values.members().forEach(member -> action.accept(member.key(), member.value()));
        } else if (parent instanceof Datum.Groups groups) {
            forEachChild(groups.byName(), action);
        } else if (parent instanceof Datum.Items items) {
            IntStream.range(0, items.size())
                    .forEach(i ->
                            action.accept(String.valueOf(i + 1), items.item().apply(i)));
        }
    }

    private static String number(double number) {
        if (!Double.isFinite(number)) {
            return MISSING;
        }
        return JsonDocument.isWhole(number) ? String.valueOf((long) number) : String.valueOf(number);
    }
}
