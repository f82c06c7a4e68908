package io.lifetest.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.data.table.Cell;
import io.lifetest.data.table.CellTypes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** A column that is already in memory, as in a data frame. It keeps the array that it is given. */
@API(status = API.Status.EXPERIMENTAL)
public final class DataColumn {
    private static final Cell MISSING = new Cell.Missing("NA");

    final String name;
    final Optional<String> reference;
    private final double[] values;
    /** What each code stands for; absent for numbers. */
    private final Optional<List<Cell>> levels;

    private DataColumn(String name, double[] values, Optional<List<Cell>> levels, Optional<String> reference) {
        this.name = name;
        this.values = values;
        this.levels = levels;
        this.reference = reference;
    }

    /** Takes NaN for a missing value. */
    public static DataColumn ofNumbers(String name, double[] values) {
        return new DataColumn(name, values, Optional.empty(), Optional.empty());
    }

    /**
     * Takes texts, which are read as a file's are, except that NA is a word and that numerals alone are labels.
     *
     * @param codes each row's place among the levels, from 0, or NaN for a missing value
     * @throws InputException if a code names no level
     */
    public static DataColumn ofTexts(String name, List<String> levels, double[] codes) {
        if (Arrays.stream(codes).anyMatch(code -> code < 0 || code >= levels.size() || code % 1 > 0)) {
            throw new InputException(
                    "The column " + Text.quote(name) + " has a code that names no level; count them from 0.");
        }
        List<Cell> spelled = levels.stream().map(CellTypes::of).toList();
        boolean areLabels =
                spelled.stream().allMatch(cell -> cell instanceof Cell.Numeric || cell instanceof Cell.Numeral);
        List<Cell> cells = spelled.stream()
                .map(cell -> areLabels
                                || (cell instanceof Cell.Missing && !cell.text().isEmpty())
                        ? new Cell.Words(cell.text())
                        : cell)
                .toList();
        return new DataColumn(name, codes, Optional.of(cells), Optional.empty());
    }

    /** Returns these texts as a factor: all labels, with the one that the others are measured from in place of the first in sorted order. */
    public DataColumn withReference(String level) {
        return new DataColumn(
                name,
                values,
                levels.map(cells -> cells.stream()
                        .map(cell -> cell.text().isEmpty() ? cell : new Cell.Words(cell.text()))
                        .toList()),
                Optional.of(CellTypes.trim(level)));
    }

    int size() {
        return values.length;
    }

    Cell cell(int row) {
        double value = values[row];
        if (Double.isNaN(value)) {
            return MISSING;
        }
        return levels.isPresent() ? levels.get().get((int) value) : new Cell.Numeric("", value);
    }
}
