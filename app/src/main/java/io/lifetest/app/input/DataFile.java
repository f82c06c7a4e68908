package io.lifetest.app.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.lifetest.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a CSV data file. */
public final class DataFile {
    private DataFile() {}

    /**
     * Reads the rows: all together, or in one recording for each value of a column.
     *
     * @throws InputException with the file and line, if the file cannot be read or a cell is wrong
     */
    public static List<Recording> read(Path file, Optional<String> by) {
        if (Files.isDirectory(file)) {
            throw new InputException("This is a folder; name a CSV file.").in(file.toString());
        }
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .detectBomHeader(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(file)) {
            return parse(file.toString(), by, csv);
        } catch (NoSuchFileException missing) {
            throw new InputException("There is no such file; check the path.").in(file.toString());
        } catch (IOException | UncheckedIOException unreadable) {
            throw new InputException("The file cannot be read ("
                            + unreadable.getClass().getSimpleName() + "); check its permissions.")
                    .in(file.toString());
        } catch (CsvParseException malformed) {
            throw new InputException("The file is not valid CSV (" + malformed.getMessage()
                            + "); check its quotation marks, or save it again as CSV.")
                    .in(file.toString());
        }
    }

    private static List<Recording> parse(String name, Optional<String> by, Iterable<CsvRecord> records) {
        Header header = null;
        Map<String, Recording.Builder> groups = new LinkedHashMap<>();
        for (CsvRecord record : records) {
            List<String> cells = record.getFields();
            try {
                requireOneLine(cells);
                if (cells.stream().allMatch(String::isBlank)) {
                    continue;
                }
                if (header == null) {
                    header = new Header(cells, by);
                } else {
                    Header columns = header;
                    groups.computeIfAbsent(header.group(cells), group -> new Recording.Builder(name, group, columns))
                            .add(cells, record.getStartingLineNumber());
                }
            } catch (InputException fault) {
                throw fault.in(name + ", line " + record.getStartingLineNumber());
            }
        }
        if (groups.isEmpty()) {
            throw new InputException("There are no rows of data; give a row of column names, such as time,status, and"
                            + " then a row for each unit.")
                    .in(name);
        }
        return groups.values().stream().map(Recording.Builder::build).toList();
    }

    /** A quotation mark left open in a column of notes would swallow the rows after it. */
    private static void requireOneLine(List<String> cells) {
        for (String cell : cells) {
            if (cell.indexOf('\0') >= 0) {
                throw new InputException("This is not plain text; save the data as CSV in UTF-8.");
            }
            if (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
                throw new InputException("A cell runs over several lines; close its quotation mark on this line.");
            }
        }
    }
}
