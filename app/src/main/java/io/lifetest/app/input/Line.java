package io.lifetest.app.input;

import java.util.List;

/** One row of cells, with its number in the file. */
record Line(long number, List<String> cells) {
    boolean isBlank() {
        return cells.stream().allMatch(cell -> Numerals.trim(cell).isEmpty());
    }
}
