package io.lifetest.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Place;
import io.lifetest.api.data.Conditions;
import io.lifetest.data.roles.ColumnNames;
import io.lifetest.data.roles.ScheduleReader;
import io.lifetest.data.table.RowSource;
import io.lifetest.data.table.Vocabulary;
import io.lifetest.data.text.TextFile;
import io.lifetest.data.text.TextSource;
import io.lifetest.data.warranty.WarrantyNames;
import io.lifetest.data.workbook.Workbook;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A file of lifetimes: text in any of the usual dialects, or an xlsx workbook. Reading throws an {@link InputException}
 * with the file and line if the file cannot be read, a cell is wrong, or it could mean two things.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class DataFile {
    private static final long MOST_PIPED_WORKBOOK_BYTES = 500L << 20;

    private final Place place;
    private final Opener opener;
    private final Optional<List<DataColumn>> columns;
    private final Optional<Path> path;

    private interface Opener {
        InputStream open() throws IOException;
    }

    private DataFile(String name, Opener opener, Optional<Path> path, Optional<List<DataColumn>> columns) {
        this.columns = columns;
        this.place = columns.isPresent() ? Place.ofRows(name) : Place.of(name);
        this.opener = opener;
        this.path = path;
    }

    /** Takes a plain file or a pipe. */
    public static DataFile at(Path path) {
        return new DataFile(path.toString(), () -> TextFile.open(path), Optional.of(path), Optional.empty());
    }

    /** Takes a stream, which the first reading uses up and closes, and its name for messages. */
    public static DataFile from(InputStream in, String name) {
        return new DataFile(name, () -> in, Optional.empty(), Optional.empty());
    }

    /** Takes columns in memory, which get their roles as a file's do, and a name for messages. Those count the rows from 1. */
    public static DataFile of(List<DataColumn> columns, String name) {
        return new DataFile(name, InputStream::nullInputStream, Optional.empty(), Optional.of(List.copyOf(columns)));
    }

    /** Returns where it is, unless it is a stream or columns in memory. */
    public Optional<Path> path() {
        return path;
    }

    public Recording read() {
        return read(ReadingOptions.defaults());
    }

    public Recording read(ReadingOptions options) {
        return read(options, Optional.empty()).get(0);
    }

    /** Returns a recording for each value of a column, in the file's order. A bad cell is its own group's fault. */
    public List<Recording> readBy(String column, ReadingOptions options) {
        return read(options, Optional.of(column));
    }

    /**
     * Reads a stress schedule: a row for each step, with its start, end or duration and a column for each condition. A condition
     * that the options {@link ReadingOptions#withConditions name} may have a unit in its heading.
     */
    public Conditions readSchedule(ReadingOptions options) {
        return read(
                options,
                ScheduleReader.NAMES,
                source -> ScheduleReader.read(
                        source, options.decimal, options.wanted().all()));
    }

    private List<Recording> read(ReadingOptions options, Optional<String> by) {
        if (options.isWarrantyTable()) {
            if (by.isPresent() || options.concernsColumns()) {
                throw new InputException(
                        "A warranty table has only periods and counts; leave out the options for columns, dates, groups, effects and causes.");
            }
            return read(options, new WarrantyNames(), source -> List.of(WarrantyReader.read(place, source, options)));
        }
        return read(
                options,
                new ColumnNames(options.columns),
                source -> new TableReader(place, source, options, by).read());
    }

    private <T> T read(ReadingOptions options, Vocabulary names, Function<RowSource, T> reader) {
        try {
            return columns.isPresent() ? reader.apply(ColumnRows.of(columns.get())) : readBytes(options, names, reader);
        } catch (InputException fault) {
            throw fault.in(place);
        } catch (IOException | UncheckedIOException unreadable) {
            throw TextFile.unreadable(unreadable).in(place);
        }
    }

    private <T> T readBytes(ReadingOptions options, Vocabulary names, Function<RowSource, T> reader)
            throws IOException {
        try (BufferedInputStream in = new BufferedInputStream(opener.open(), 1 << 16)) {
            in.mark(OtherFormats.SIGNATURE_BYTES);
            byte[] start = in.readNBytes(OtherFormats.SIGNATURE_BYTES);
            in.reset();
            if (new String(start, StandardCharsets.ISO_8859_1).startsWith("PK\3\4")) {
                Optional<Path> onDisk = path.filter(Files::isRegularFile);
                return onDisk.isPresent()
                        ? readWorkbook(onDisk.get(), options, reader)
                        : readPipedWorkbook(in, options, reader);
            }
            OtherFormats.refuse(start);
            if (options.sheet.isPresent()) {
                throw InputException.of("This is not an xlsx workbook; leave out ", Message.option("sheet"), ".");
            }
            return reader.apply(TextSource.open(in, names, options.decimal));
        }
    }

    private <T> T readWorkbook(Path file, ReadingOptions options, Function<RowSource, T> reader) throws IOException {
        try (Workbook book = new Workbook(file)) {
            return reader.apply(book.open(options.sheet));
        }
    }

    /** A zip file lists its parts at its end, so it is read from a copy. */
    private <T> T readPipedWorkbook(InputStream in, ReadingOptions options, Function<RowSource, T> reader)
            throws IOException {
        Path copy = Files.createTempFile("lifetest", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                for (byte[] block = in.readNBytes(1 << 20); block.length > 0; block = in.readNBytes(1 << 20)) {
                    if (Files.size(copy) > MOST_PIPED_WORKBOOK_BYTES) {
                        throw new InputException("The workbook is over 500 MB long; save the sheet as CSV.");
                    }
                    out.write(block);
                }
            }
            return readWorkbook(copy, options, reader);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
