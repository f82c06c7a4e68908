package io.lifetest.data;

import io.lifetest.data.RandomTable.Column;
import io.lifetest.data.RandomTable.Marked;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A random table, written in a random one of the dialects that docs/data-files.md accepts. */
final class RandomFile {
    private enum Form {
        DELIMITED,
        SINGLE_SPACES,
        ALIGNED,
        WORKBOOK
    }

    final RandomTable table;
    final char decimal;

    /** A lone 1.250 is taken as a little over one, except between semicolons, so such a file needs its sign named. */
    final boolean groupsByPoints;

    final byte[] bytes;
    String text = "a workbook";

    private final SplittableRandom random;
    private final Form form;
    private final DecimalFormat numbers;

    RandomFile(long seed) {
        random = new SplittableRandom(seed);
        form = Form.values()[random.nextInt(Form.values().length)];
        table = new RandomTable(random, form != Form.ALIGNED);
        decimal = table.pick(List.of('.', ','));
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setDecimalSeparator(decimal);
        symbols.setGroupingSeparator(table.pick(List.of(decimal == '.' ? ',' : '.', '\'', '\u202f')));
        numbers = new DecimalFormat(table.pick(List.of("0.####", "0.0000", "#,##0.####", "0.#######E0")), symbols);
        groupsByPoints = numbers.isGroupingUsed() && symbols.getGroupingSeparator() == '.';
        bytes = form == Form.WORKBOOK ? workbook() : encoded(lines());
    }

    private List<List<String>> grid(boolean withUnits) {
        List<List<String>> grid = new ArrayList<>(List.of(across(Column::name)));
        if (withUnits) {
            grid.add(across(Column::unit));
        }
        for (int i = 0; i < table.units.size(); i++) {
            int row = i;
            grid.add(across(column -> spell(column.cells().get(row))));
        }
        return grid;
    }

    private List<String> across(Function<Column, String> cell) {
        return new ArrayList<>(table.columns.stream().map(cell).toList());
    }

    private String spell(Object cell) {
        if (cell instanceof Marked marked) {
            return marked.before() + numbers.format(marked.number()) + marked.after();
        }
        return cell instanceof BigDecimal number ? numbers.format(number) : cell.toString();
    }

    private List<String> lines() {
        boolean withUnits = form == Form.DELIMITED && random.nextInt(4) == 0;
        List<List<String>> grid = grid(withUnits);
        boolean indexed = random.nextInt(3) == 0;
        boolean named = form == Form.ALIGNED || withUnits || (form == Form.DELIMITED && random.nextBoolean());
        String separator = form == Form.DELIMITED ? table.pick(List.of(",", ";", "\t", "|")) : " ";
        int names = withUnits ? 2 : 1;
        for (int i = 0; i < grid.size(); i++) {
            if (form != Form.ALIGNED) {
                grid.get(i).replaceAll(cell -> quoted(cell, separator));
            }
            if (indexed && (named || i >= names)) {
                grid.get(i).add(0, i < names ? "" : named ? Integer.toString(i - names) : "\"" + i + "\"");
            }
        }
        if (form == Form.ALIGNED) {
            pad(grid);
        }
        return grid.stream().map(row -> String.join(separator, row)).toList();
    }

    private static String quoted(String cell, String separator) {
        return cell.contains(separator) || cell.contains("\"") || cell.contains("\n")
                ? "\"" + cell.replace("\"", "\"\"") + "\""
                : cell;
    }

    private void pad(List<List<String>> grid) {
        String side = table.pick(List.of("", "-"));
        for (int i = 0; i < grid.get(0).size(); i++) {
            int column = i;
            int width = grid.stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElseThrow()
                    + random.nextInt(3);
            grid.forEach(row -> row.set(column, String.format("%" + side + Math.max(1, width) + "s", row.get(column))));
        }
    }

    private byte[] encoded(List<String> rows) {
        String end = table.pick(List.of("\n", "\r\n", "\r"));
        text = table.pick(List.of("", "", "Rig 3 of the March trial" + end + end))
                + rows.stream()
                        .map(row -> row + (random.nextInt(20) == 0 ? end : ""))
                        .collect(Collectors.joining(end))
                + table.pick(List.of("", end));
        String charset = table.pick(List.of("UTF-8", "UTF-8", "UTF-16", "x-UTF-16LE-BOM"));
        return ((charset.equals("UTF-8") && random.nextBoolean() ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(charset));
    }

    private byte[] workbook() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int top = random.nextInt(3);
        int left = random.nextInt(3);
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Data");
            IntStream.range(0, table.columns.size()).forEach(i -> {
                Column column = table.columns.get(i);
                sheet.value(top, left + i, column.name());
                for (int row = 0; row < table.units.size(); row++) {
                    if (column.cells().get(row) instanceof BigDecimal number && random.nextInt(5) > 0) {
                        sheet.value(top + 1 + row, left + i, number);
                    } else {
                        sheet.value(
                                top + 1 + row, left + i, spell(column.cells().get(row)));
                    }
                }
            });
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }
}
