package io.lifetest.app.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Finds the encoding and the separator of a text file from its start. */
final class TextLayout {
    /** The header is looked for among this many lines. */
    static final int MOST_TITLES = 50;

    private static final int HEAD = 1 << 16;
    private static final int LONGEST_LINE = 1 << 24;

    /** Stands for no separator, so that a line is one cell. */
    private static final char WHOLE = '\u001f';

    private static final char NO_QUOTE = '\u001e';

    private TextLayout() {}

    static Layout of(BufferedInputStream in, ReadingOptions options) throws IOException {
        in.mark(HEAD);
        byte[] start = in.readNBytes(HEAD);
        in.reset();
        Charset charset = Encoding.of(start, start.length);
        String head = new String(start, charset).replace("\uFEFF", "");
        if (head.indexOf('\0') >= 0) {
            throw new InputException("This is neither text nor an xlsx workbook; save the data as CSV or xlsx.");
        }
        List<String> remarks =
                new ArrayList<>(charset.equals(StandardCharsets.UTF_8) ? List.of() : List.of(charset.name()));
        PushbackReader text = new PushbackReader(new InputStreamReader(in, charset));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        List<String> lines = head.lines().limit(MOST_TITLES).toList();
        for (char separator : new char[] {'\t', ';', ','}) {
            if (lines.stream()
                            .map(line -> split(line, separator))
                            .anyMatch(cells -> cells.size() > 1 && Header.isOne(cells, options))
                    && lines.stream()
                                    .filter(line -> line.indexOf(separator) >= 0)
                                    .count()
                            >= Math.min(2, lines.size())) {
                if (separator != ',') {
                    remarks.add(separator == ';' ? "semicolons" : "tabs");
                }
                return new Layout(rows(text, separator), remarks, separator == ';');
            }
        }
        if (lines.stream().anyMatch(line -> Header.isOne(split(line, WHOLE), options))) {
            requireNoHiddenStatus(lines, options);
            return new Layout(rows(text, WHOLE), remarks, false);
        }
        if (lines.stream()
                .anyMatch(
                        line -> line.indexOf(',') < 0 && line.indexOf(';') < 0 && Header.isOne(words(line), options))) {
            remarks.add("spaces");
            return new Layout(
                    reshaped(
                            rows(text, WHOLE, NO_QUOTE),
                            line -> Stream.of(
                                    new Line(line.number(), words(line.cells().get(0))))),
                    remarks,
                    false);
        }
        remarks.add("a plain list, with + for censored");
        Pasted pasted = new Pasted(lines, options.decimal());
        Iterator<Line> times = reshaped(
                rows(text, WHOLE),
                line -> pasted.numbers(line.cells().get(0)).stream()
                        .map(number -> new Line(line.number(), List.of(number))));
        return new Layout(
                Stream.concat(Stream.of(new Line(0, List.of("time"))), stream(times))
                        .iterator(),
                remarks,
                false);
    }

    /** Under a lone name, 12,1 and 15,0 are likelier to be times with statuses than decimals. */
    private static void requireNoHiddenStatus(List<String> lines, ReadingOptions options) {
        List<String> withCommas =
                lines.stream().filter(line -> line.matches(".*\\d,\\d.*")).toList();
        if (options.decimal().isEmpty()
                && !withCommas.isEmpty()
                && withCommas.stream().allMatch(line -> line.strip().matches(".*,[012]"))) {
            throw new InputException("Rows such as " + Text.quote(withCommas.get(0))
                    + " seem to have a column with no name; name it, or add --decimal comma.");
        }
    }

    private static List<String> words(String line) {
        return List.of(line.replace("\"", "").strip().split("\\s+", -1));
    }

    private static List<String> split(String line, char separator) {
        try {
            Iterator<Line> rows = rows(new StringReader(line), separator);
            return rows.hasNext() ? rows.next().cells() : List.of();
        } catch (CsvParseException quotedForAnotherSeparator) {
            return List.of();
        }
    }

    private static Iterator<Line> rows(Reader text, char separator) {
        return rows(text, separator, '"');
    }

    private static Iterator<Line> rows(Reader text, char separator, char quote) {
        return CsvReader.builder()
                .quoteCharacter(quote)
                .fieldSeparator(separator)
                .maxBufferSize(LONGEST_LINE)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(text)
                .stream()
                .map(record -> new Line(record.getStartingLineNumber(), record.getFields()))
                .iterator();
    }

    private static Iterator<Line> reshaped(Iterator<Line> lines, Function<Line, Stream<Line>> reshape) {
        return stream(lines).flatMap(reshape).iterator();
    }

    private static Stream<Line> stream(Iterator<Line> lines) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(lines, Spliterator.ORDERED), false);
    }
}
