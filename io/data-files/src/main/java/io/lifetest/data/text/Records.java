package io.lifetest.data.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.lifetest.api.InputException;
import io.lifetest.data.table.Row;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Cuts text into lines or delimited rows, with FastCSV. */
final class Records {
    /** Stands for no separator, so that a line is one cell. */
    static final char WHOLE = '\u001f';

    private static final char NO_QUOTE = '\u001e';
    private static final int LONGEST_LINE = 1 << 24;

    private Records() {}

    static Iterator<Row> rows(Reader text, char separator) {
        return new Parsed<>(
                text, separator, '"', record -> Row.ofTexts(record.getStartingLineNumber(), record.getFields()));
    }

    static Iterator<Line> lines(Reader text) {
        return new Parsed<>(
                text,
                WHOLE,
                NO_QUOTE,
                record -> new Line(record.getStartingLineNumber(), String.join(" ", record.getFields())));
    }

    /** Lists what can be read of a file's start, which may be cut short or quoted for another separator. */
    static <T> List<T> readable(Iterator<T> records) {
        List<T> read = new ArrayList<>();
        try {
            records.forEachRemaining(read::add);
        } catch (InputException malformed) {
            if (malformed.place().line() == 0) {
                throw malformed;
            }
        }
        return read;
    }

    static InputException openQuote(long line) {
        return new InputException(
                        "A cell runs over several lines and takes in the rows after it; close its quotation mark on this line, or remove the line break.")
                .atLine(line);
    }

    static <S, T> Iterator<T> map(Iterator<S> source, Function<S, T> mapping) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return source.hasNext();
            }

            @Override
            public T next() {
                return mapping.apply(source.next());
            }
        };
    }

    private static final class Parsed<T> implements Iterator<T> {
        private final Iterator<CsvRecord> records;
        private final Function<CsvRecord, T> mapping;
        private long lastLine;

        Parsed(Reader text, char separator, char quote, Function<CsvRecord, T> mapping) {
            this.mapping = mapping;
            this.records = CsvReader.builder()
                    .quoteCharacter(quote)
                    .fieldSeparator(separator)
                    .skipEmptyLines(false)
                    .allowUnclosedQuote(false)
                    .maxBufferSize(LONGEST_LINE)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(text)
                    .iterator();
        }

        @Override
        public boolean hasNext() {
            try {
                return records.hasNext();
            } catch (CsvParseException malformed) {
                Throwable cause = malformed.getCause() == null ? malformed : malformed.getCause();
                if (cause instanceof IOException unreadable) {
                    throw new UncheckedIOException(unreadable);
                }
                throw fault(String.valueOf(cause.getMessage()));
            }
        }

        @Override
        public T next() {
            CsvRecord record = records.next();
            lastLine = record.getStartingLineNumber();
            return mapping.apply(record);
        }

        private InputException fault(String reason) {
            if (reason.contains("Unclosed")) {
                return openQuote(lastLine + 1);
            }
            return new InputException(
                            reason.contains("closing quote")
                                    ? "Text follows a closing quotation mark; put it inside, and write a quotation mark within a cell twice."
                                    : "The row is too long, or has too many cells; check for a quotation mark left open, or save the file again as CSV.")
                    .atLine(lastLine + 1);
        }
    }
}
