package io.lifetest.data.text;

import io.lifetest.data.table.Cell;
import io.lifetest.data.table.CellTypes;

/** Characters between spaces or in quotation marks, with the positions from which and before which they stand. */
record Word(String text, int from, int to) {
    Word joined(Word next) {
        return new Word(text + ' ' + next.text, from, next.to);
    }

    boolean isProse() {
        Cell cell = CellTypes.of(text);
        return cell instanceof Cell.Words || cell instanceof Cell.Date;
    }
}
