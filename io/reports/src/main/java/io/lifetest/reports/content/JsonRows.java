package io.lifetest.reports.content;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import io.lifetest.output.Csv;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A report's main table as CSV. It is taken from the report's JSON, so it has every digit and the same names. */
final class JsonRows {
    /** A value of the JSON, with the keys or places that lead to it. */
    private record Leaf(List<String> path, boolean isListed, String cell) {}

    private JsonRows() {}

    /** Each member of the report's {@link Content#tableKeys} is a row. With no such keys, each value is one. */
    static void print(Content report, PrintWriter out) {
        Map<List<String>, Map<String, String>> rows = new LinkedHashMap<>();
        List<String> keys = report.tableKeys();
        for (Leaf leaf : leaves(report)) {
            List<String> path = leaf.path();
            int start = path.get(0).equals("groups") && !keys.isEmpty() ? 2 : 0;
            if (keys.isEmpty()) {
                rows.put(path, new TreeMap<>(Map.of("key", Csv.text(String.join(".", path)), "value", leaf.cell())));
            } else if (path.size() > start + 2 && keys.contains(path.get(start))) {
                Map<String, String> row = rows.computeIfAbsent(
                        List.copyOf(path.subList(0, start + 2)),
                        first -> labels(first, start, keys.size() > 1, leaf.isListed()));
                String column = String.join(".", path.subList(start + 2, path.size()))
                        .replace("interval.1", "lower")
                        .replace("interval.2", "upper");
                if (!column.equals("interval") && !column.startsWith("warnings.")) {
                    row.put(column, leaf.cell());
                }
            }
        }
        List<String> columns = rows.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
        Csv csv = new Csv(out);
        csv.row(columns.stream().map(Csv::text));
        rows.values().forEach(row -> csv.row(columns.stream().map(column -> row.getOrDefault(column, "NA"))));
    }

    private static Map<String, String> labels(List<String> path, int start, boolean namesTable, boolean isListed) {
        Map<String, String> row = new LinkedHashMap<>();
        if (start > 0) {
            row.put("group", Csv.text(path.get(1)));
        }
        if (namesTable) {
            row.put("table", path.get(start));
        }
        if (!isListed) {
            row.put("name", Csv.text(path.get(start + 1)));
        }
        return row;
    }

    private static List<Leaf> leaves(Content report) {
        StringWriter text = new StringWriter();
        Json.document(new PrintWriter(text), report, List.of());
        List<Leaf> leaves = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(text.toString())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    List<JsonStreamContext> levels = new ArrayList<>();
                    for (JsonStreamContext level = parser.getParsingContext();
                            !level.inRoot();
                            level = level.getParent()) {
                        levels.add(0, level);
                    }
                    List<String> path = levels.stream()
                            .map(level -> level.inArray()
                                    ? String.valueOf(level.getCurrentIndex() + 1)
                                    : level.getCurrentName())
                            .toList();
                    int member = path.get(0).equals("groups") ? 3 : 1;
                    leaves.add(new Leaf(
                            path,
                            levels.size() > member && levels.get(member).inArray(),
                            token == JsonToken.VALUE_NULL
                                    ? "NA"
                                    : token == JsonToken.VALUE_STRING ? Csv.text(parser.getText()) : parser.getText()));
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return leaves;
    }
}
