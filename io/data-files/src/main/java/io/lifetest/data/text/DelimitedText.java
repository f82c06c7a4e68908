package io.lifetest.data.text;

import io.lifetest.data.dates.WrittenDate;
import io.lifetest.data.table.Heading;
import io.lifetest.data.table.Row;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** CSV and its relatives, in which one character ends each cell. */
final class DelimitedText implements Dialect {
    static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final Map<Character, String> REMARKS = Map.of('\t', "tabs", ';', "semicolons", '|', "bars");

    private final char separator;
    private final Heading heading;
    private final List<Row> body;
    private final boolean hasRowNames;

    private DelimitedText(TextStart start, char separator, Heading heading, List<Row> body) {
        this.separator = separator;
        this.heading = heading;
        this.body = body;
        this.hasRowNames =
                (heading.names().size() > 1 || start.isOneName(heading.names().text(0)))
                        && new RowNames(start, heading, body, separator).arePresent();
    }

    /** Gives the dialect if the text has a row of names under this separator. */
    static Optional<DelimitedText> find(TextStart start, char separator) {
        List<Row> rows = Records.readable(Records.rows(start.reader(), separator)).stream()
                .filter(row -> !row.isBlank())
                .toList();
        return Heading.find(rows, start.vocabulary())
                .map(heading -> new DelimitedText(start, separator, heading, heading.body(rows)));
    }

    Heading heading() {
        return heading;
    }

    List<Row> firstRows() {
        return body;
    }

    /** Returns whether the separator divides both the names and the rows. */
    boolean hasColumns() {
        return hasRowNames
                || (heading.names().size() > 1
                        && (body.isEmpty() || body.stream().anyMatch(row -> row.size() > 1)));
    }

    boolean hasTimes() {
        int time = heading.timeColumn() + (hasRowNames ? 1 : 0);
        return body.stream()
                .anyMatch(row -> row.cell(time).isNumber()
                        || WrittenDate.of(row.text(time)).isPresent());
    }

    @Override
    public Iterator<Row> rows(Reader text) {
        LineBreaks breaks =
                new LineBreaks(heading, Pattern.compile(String.valueOf(separator), Pattern.LITERAL), hasRowNames);
        long firstLine =
                body.isEmpty() ? heading.names().line() + 1 : body.get(0).line();
        return Records.map(Records.rows(text, separator), row -> {
            if (row.line() < firstLine) {
                return row;
            }
            Row data = hasRowNames ? row.withoutFirst() : row;
            breaks.requireNoRowWithin(data);
            return data;
        });
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        Optional.ofNullable(REMARKS.get(separator)).ifPresent(remarks::add);
        if (hasRowNames) {
            remarks.add(RowNames.REMARK);
        }
        return remarks;
    }

    @Override
    public boolean pointIsDoubtful() {
        return separator == ';';
    }
}
