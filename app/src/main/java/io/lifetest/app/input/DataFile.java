package io.lifetest.app.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;

/** Reads a data file: text, an xlsx workbook or standard input. */
public final class DataFile {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final long MOST_ROWS = 20_000_000;
    private static final int MOST_GROUPS = 100_000;

    /** This many rows are read ahead, to learn how the file writes numbers and statuses. */
    private static final int LOOK_AHEAD = 5000;

    private final String name;
    private final ReadingOptions options;
    private long line;

    private DataFile(String name, ReadingOptions options) {
        this.name = name;
        this.options = options;
    }

    /**
     * Reads the rows: all together, or in one recording for each value of a column.
     *
     * @throws InputException with the file and line, if the file cannot be read or a cell is wrong
     */
    public static List<Recording> read(Path file, ReadingOptions options) {
        DataFile reader = new DataFile(file.equals(STANDARD_INPUT) ? "standard input" : file.toString(), options);
        try {
            return reader.open(file);
        } catch (InputException fault) {
            throw fault.in(reader.name + (reader.line > 0 ? ", line " + reader.line : ""));
        } catch (NoSuchFileException missing) {
            throw new InputException("There is no such file; check the path.").in(reader.name);
        } catch (IOException
                | UncheckedIOException
                | CsvParseException
                | ExcelReaderException
                | NumberFormatException unreadable) {
            throw new InputException("The file cannot be read (" + unreadable.getMessage()
                            + "); check its permissions and quotation marks, or save it again as CSV or xlsx.")
                    .in(reader.name);
        }
    }

    private List<Recording> open(Path file) throws IOException {
        try (BufferedInputStream in =
                new BufferedInputStream(file.equals(STANDARD_INPUT) ? System.in : Files.newInputStream(file))) {
            in.mark(4);
            boolean zipped = Arrays.equals(in.readNBytes(4), new byte[] {'P', 'K', 3, 4});
            in.reset();
            if (zipped && Files.isRegularFile(file)) {
                try (Workbook book = new Workbook(file)) {
                    return parse(book.layout(options.sheet()));
                }
            }
            if (zipped || options.sheet().isPresent()) {
                throw new InputException(
                        zipped
                                ? "A workbook cannot be piped in; name its file."
                                : "This is not an xlsx workbook; leave out --sheet.");
            }
            return parse(TextLayout.of(in, options));
        }
    }

    private List<Recording> parse(Layout layout) {
        Iterator<Line> lines = layout.lines();
        List<Line> first = new ArrayList<>();
        while (first.size() < LOOK_AHEAD && lines.hasNext()) {
            Optional.of(lines.next()).filter(row -> !row.isBlank()).ifPresent(first::add);
        }
        int titles = titles(first);
        line = first.get(titles).number();
        Header header = new Header(first.get(titles).cells(), options);
        List<Line> rows = first.subList(titles + 1, first.size());
        Numerals numerals = new Numerals(options.decimal(), layout.pointIsDoubtful());
        RowReader reader = new RowReader(header, numerals, options, rows);
        Map<String, Recording.Builder> groups = new LinkedHashMap<>();
        rows.forEach(row -> add(row, reader, groups));
        for (long count = rows.size(); lines.hasNext(); count++) {
            if (count >= MOST_ROWS) {
                throw new InputException(
                        "There are over " + MOST_ROWS + " rows; merge equal ones with a column count.");
            }
            add(lines.next(), reader, groups);
        }
        line = 0;
        if (groups.isEmpty()) {
            throw noRows();
        }
        StringJoiner reading = new StringJoiner("; ").add(header.describe());
        layout.remarks().forEach(reading::add);
        Stream.of(
                        numerals.hasDecimalComma() ? "decimal commas" : "",
                        titles > 0 ? Text.count(titles, "title row") + " skipped" : "")
                .filter(remark -> !remark.isEmpty())
                .forEach(reading::add);
        return groups.values().stream()
                .map(group -> group.build(reading.toString()))
                .toList();
    }

    /** The header is the last of the first run of rows that name the times; a title may do so by chance. */
    private int titles(List<Line> first) {
        int header = IntStream.range(0, Math.min(first.size(), TextLayout.MOST_TITLES))
                .filter(i -> Header.isOne(first.get(i).cells(), options)
                        && (i + 1 == first.size()
                                || !Header.isOne(first.get(i + 1).cells(), options)))
                .findFirst()
                .orElseThrow(
                        () -> first.isEmpty()
                                ? noRows()
                                : new InputException(
                                        "There is no column of times; add a row of names such as time,status, or name it with --column time=NAME."));
        for (Line title : first.subList(0, header)) {
            if (title.cells().stream().map(Numerals::trim).allMatch(cell -> cell.matches("[\\p{Nd}.,+-]*"))) {
                line = title.number();
                throw new InputException("These numbers stand above the row of column names; move or remove them.");
            }
        }
        return header;
    }

    private void add(Line row, RowReader reader, Map<String, Recording.Builder> groups) {
        line = row.number();
        // A quotation mark left open in a column of notes would swallow the rows after it.
        if (row.cells().stream().anyMatch(cell -> cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)) {
            throw new InputException(
                    "A cell runs over several lines; close its quotation mark on this line, or remove the line break.");
        }
        if (!row.isBlank()) {
            groups.computeIfAbsent(
                            reader.header().group(row.cells()), group -> new Recording.Builder(name, group, reader))
                    .add(row.cells(), line);
        }
        if (groups.size() > MOST_GROUPS) {
            throw new InputException("There are over " + MOST_GROUPS + " groups; check the column that --by names.");
        }
    }

    private static InputException noRows() {
        return new InputException(
                "There are no rows of data; give a row of column names, such as time,status, and then a row for each unit.");
    }
}
