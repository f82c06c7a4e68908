package io.lifetest.app.input;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;

/** One sheet of an xlsx file. */
final class Workbook implements Closeable {
    /** A full sheet of a million rows and a few columns unpacks to about 200 MB. */
    private static final long MOST_BYTES = 500L << 20;

    /** Texts are held in memory, unlike rows. */
    private static final long MOST_TEXT_BYTES = 100L << 20;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^hms\\]][^]]*]|general");

    private final ReadableWorkbook book;

    Workbook(Path file) throws IOException {
        requireModest(file);
        book = new ReadableWorkbook(
                file.toFile(), new org.dhatim.fastexcel.reader.ReadingOptions(hasStyles(file), false));
    }

    Layout layout(Optional<String> wanted) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (wanted.isEmpty() && sheets.size() > 1) {
            sheets = filled(sheets);
            if (sheets.size() > 1) {
                throw new InputException("Several sheets hold data ("
                        + sheets.stream().map(Sheet::getName).map(Text::quote).collect(Collectors.joining(", "))
                        + "); choose one with --sheet.");
            }
        }
        Sheet sheet = sheets.stream()
                .filter(each -> wanted.isEmpty() || each.getName().equalsIgnoreCase(wanted.get()))
                .findFirst()
                .orElseThrow(() -> wanted.isEmpty()
                        ? new InputException("Every sheet is empty; add the data.")
                        : InputException.unknown("sheet", wanted.get(), names));
        return new Layout(
                sheet.openStream()
                        .map(row -> new Line(
                                row.getRowNum(),
                                IntStream.range(0, row.getCellCount())
                                        .mapToObj(i -> row.getOptionalCell(i)
                                                .map(Workbook::text)
                                                .orElse(""))
                                        .toList()))
                        .iterator(),
                List.of("sheet " + Text.quote(sheet.getName())),
                false);
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private static List<Sheet> filled(List<Sheet> sheets) throws IOException {
        List<Sheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                if (rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
                    filled.add(sheet);
                }
            }
        }
        return filled;
    }

    private static String text(Cell cell) {
        if (cell.getType() == CellType.BOOLEAN) {
            return String.valueOf(cell.asBoolean());
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (cell.getType() == CellType.STRING || Decimal.parse(raw).isEmpty()) {
            return cell.getType() == CellType.FORMULA && raw.isEmpty()
                    ? "a formula with no saved value"
                    : cell.getText();
        }
        // A spreadsheet stores 36:00 as 1.5, which would pass for a time.
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")
                        .toLowerCase(Locale.ROOT))
                .replaceAll("");
        return format.matches(".*[dhmsy].*") ? "a date or a clock time" : raw;
    }

    /** Styles are optional in a workbook, but the reader fails if it is asked for missing ones. */
    private static boolean hasStyles(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.stream()
                    .anyMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).contains("styles"));
        }
    }

    /** The sizes that a zip declares can be false, so its contents are counted too. */
    private static void requireModest(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            long left = MOST_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                long allowed = entry.getName().contains("worksheets/") ? left : Math.min(left, MOST_TEXT_BYTES);
                long size = entry.getSize();
                if (size <= allowed) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        size = in.skip(allowed + 1);
                    }
                }
                if (size > allowed) {
                    throw new InputException(
                            "The workbook unpacks to over 500 MB, or its texts to over 100 MB; save the sheet as CSV.");
                }
                left -= size;
            }
        }
    }
}
