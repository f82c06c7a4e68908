package io.lifetest.data.workbook;

import io.lifetest.api.Text;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.CellTypes;
import io.lifetest.data.table.Decimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one sheet with the types that it stores. */
final class SheetCells {
    private static final Cell UNCALCULATED = new Cell.Unreadable(
            "=formula",
            "a formula that has no calculated value",
            "open the file in a spreadsheet, recalculate it and save it");

    private final SummaryFormulas summaries = new SummaryFormulas();
    private final List<String> sharedTexts;
    private final DateStyles styles;
    private final boolean awaitsCalculation;

    /** One array formula fills a range, whose other cells look like plain numbers. */
    private final List<CellRange> uncalculatedArrays = new ArrayList<>();

    /** Takes whether the workbook asks to be calculated when it is opened, as those that scripts write do. */
    SheetCells(List<String> sharedTexts, DateStyles styles, boolean awaitsCalculation) {
        this.sharedTexts = sharedTexts;
        this.styles = styles;
        this.awaitsCalculation = awaitsCalculation;
    }

    /** Reads the cell element at which the part stands. */
    Cell read(Xml xml, int row, int column) {
        String type = xml.attribute("t");
        int style = xml.number("s", 0);
        String formula = null;
        String array = "";
        String sharedIndex = "";
        String value = null;
        while (xml.nextBefore("c")) {
            switch (xml.name()) {
                case "f" -> {
                    array = xml.attribute("t").equals("array") ? xml.attribute("ref") : "";
                    sharedIndex = xml.attribute("si");
                    formula = xml.text();
                }
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText();
                default -> {}
            }
        }
        if (formula != null && summaries.summarisesOwnColumn(formula, sharedIndex, column)) {
            return new Cell.Aggregate("=" + formula);
        }
        if ((formula != null || isInUncalculatedArray(row, column)) && isPlaceholder(type, value)) {
            if (array.contains(":")) {
                uncalculatedArrays.add(CellRange.parse(array));
            }
            return UNCALCULATED;
        }
        return typed(type, style, Objects.requireNonNullElse(value, "").strip());
    }

    private boolean isInUncalculatedArray(int row, int column) {
        uncalculatedArrays.removeIf(range -> range.lastRow() < row);
        return !uncalculatedArrays.isEmpty()
                && uncalculatedArrays.stream().anyMatch(range -> range.contains(row, column));
    }

    /** A formula that gives "" is stored as an empty text; an empty value of any other type was never calculated. */
    private boolean isPlaceholder(String type, @Nullable String value) {
        if (value == null || value.isBlank()) {
            return value == null || !(type.equals("str") || type.equals("inlineStr"));
        }
        return awaitsCalculation && !type.equals("s") && Decimal.parse(value).orElse(1) == 0;
    }

    private Cell typed(String type, int style, String value) {
        if (value.isEmpty()) {
            return Cell.Missing.EMPTY;
        }
        return switch (type) {
            case "s" -> CellTypes.of(sharedText(Xml.index(value)));
            case "str", "inlineStr" -> CellTypes.of(value);
            case "b" -> new Cell.Truth(String.valueOf(Xml.isTrue(value)), Xml.isTrue(value));
            case "d" -> new Cell.Date(value);
            case "e" -> value.equals("#N/A") ? new Cell.Missing(value) : error(value);
            default -> number(style, value);
        };
    }

    private Cell number(int style, String value) {
        OptionalDouble number = Decimal.parse(value);
        if (number.isEmpty()) {
            return error(value);
        }
        return styles.isDate(style) ? styles.date(number.getAsDouble()) : new Cell.Numeric(value, number.getAsDouble());
    }

    private String sharedText(int index) {
        if (index >= sharedTexts.size()) {
            throw Parts.damaged("a cell's text is missing");
        }
        return sharedTexts.get(index);
    }

    private static Cell error(String value) {
        return new Cell.Unreadable(value, "the error " + Text.quote(value), "correct it in a spreadsheet");
    }
}
