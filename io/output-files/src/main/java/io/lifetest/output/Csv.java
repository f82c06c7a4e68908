package io.lifetest.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.lifetest.api.Text;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;

/** Writes CSV for R, pandas and spreadsheets. */
public final class Csv {
    public static final List<String> ENDINGS = List.of("csv");

    private final CsvWriter writer;

    public Csv(PrintWriter out) {
        writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
    }

    public void row(Stream<String> cells) {
        writer.writeRecord(cells.toList());
    }

    /** Keeps text that starts like a formula from being run by a spreadsheet. */
    public static String text(String text) {
        return !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    public static String number(double number) {
        if (Double.isInfinite(number)) {
            return number > 0 ? "Inf" : "-Inf";
        }
        return Double.isNaN(number) ? "NA" : Text.number(number);
    }
}
