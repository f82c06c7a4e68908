package io.lifetest.data.text;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.data.table.RowSource;
import io.lifetest.data.table.Vocabulary;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the encoding and the dialect of a text from its start. */
public final class TextSource {
    private static final int START_BYTES = 1 << 16;
    private static final Pattern AFTER_UNIT = Pattern.compile("[)\\]]\\s");

    private TextSource() {}

    /**
     * Returns the rows.
     *
     * @param decimal the decimal sign that the user gave
     */
    public static RowSource open(BufferedInputStream in, Vocabulary vocabulary, Optional<Character> decimal)
            throws IOException {
        in.mark(START_BYTES);
        byte[] bytes = in.readNBytes(START_BYTES);
        in.reset();
        Charset charset = TextFile.charsetOf(bytes);
        String start = new String(bytes, charset).replaceFirst("^\uFEFF", "");
        if (start.indexOf('\0') >= 0) {
            throw new InputException(
                    "This is neither text nor an xlsx workbook, or is UTF-16 with no byte-order mark; save the data as xlsx, or as CSV in UTF-8.");
        }
        int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
        Dialect dialect = dialect(new TextStart(
                bytes.length == START_BYTES && lastBreak > 0 ? start.substring(0, lastBreak) : start,
                vocabulary,
                decimal));
        List<String> remarks =
                new ArrayList<>(charset.equals(StandardCharsets.UTF_8) ? List.of() : List.of(charset.name()));
        remarks.addAll(dialect.remarks());
        return new RowSource(dialect.rows(TextFile.decode(in, charset)), () -> remarks, dialect.pointIsDoubtful());
    }

    private static Dialect dialect(TextStart start) {
        Optional<Dialect> withoutTimes = Optional.empty();
        Optional<Dialect> withoutColumns = Optional.empty();
        for (char separator : DelimitedText.SEPARATORS) {
            Optional<DelimitedText> found = DelimitedText.find(start, separator);
            if (found.isPresent() && found.get().hasColumns()) {
                if (found.get().hasTimes()) {
                    return found.get();
                }
                withoutTimes = withoutTimes.or(() -> found);
            } else {
                withoutColumns = withoutColumns.or(() -> found);
            }
        }
        Optional<Dialect> lastResort = withoutColumns;
        return withoutTimes
                .or(() -> DelimitedText.find(start, Records.WHOLE).map(column -> underOneName(start, column)))
                .or(() -> SpacedText.find(start, false))
                .or(() -> lastResort)
                .or(() -> start.vocabulary().isKnown("time") ? Optional.of(new PastedList(start)) : Optional.empty())
                .orElseThrow(() -> new InputException(start.vocabulary().ifUnnamed()));
    }

    /** A line that reads as one name may head row names and times, or be two names, as "time d" is. */
    private static Dialect underOneName(TextStart start, DelimitedText column) {
        String name = column.heading().names().text(0);
        Optional<SpacedText> spaced = AFTER_UNIT.matcher(name).find()
                ? SpacedText.find(start, false)
                : SpacedText.find(start, true).filter(found -> found.hasRowNames() && start.isOneName(name));
        boolean mayBeSeveral = !start.isOneName(name)
                && column.firstRows().stream().anyMatch(row -> row.text(0).contains(" "));
        if (spaced.isEmpty() && name.contains(" ") && (!column.hasTimes() || mayBeSeveral)) {
            spaced = SpacedText.find(start, false);
        }
        return spaced.isPresent() ? spaced.get() : requireNoHiddenStatus(start, column);
    }

    /** Under a lone name, 12,1 and 15,0 are likelier to be times with statuses than decimals. */
    private static Dialect requireNoHiddenStatus(TextStart start, DelimitedText column) {
        List<String> withCommas = column.firstRows().stream()
                .map(row -> row.text(0))
                .filter(text -> text.matches("(?s).*\\d,\\d.*"))
                .toList();
        if (start.decimal().isEmpty()
                && !withCommas.isEmpty()
                && withCommas.stream().allMatch(text -> text.matches(".*,[012]"))) {
            throw InputException.of(
                    "Rows such as " + Text.quote(withCommas.get(0))
                            + " seem to have a column with no name; name it, or add ",
                    Message.option("decimal", "comma"),
                    ".");
        }
        return column;
    }
}
