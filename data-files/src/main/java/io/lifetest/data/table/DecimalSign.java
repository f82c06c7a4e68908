package io.lifetest.data.table;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.Optional;

/** The decimal sign of one file, as its numbers show it. It never guesses whether 1,234 is large or small. */
public final class DecimalSign {
    private final boolean pointIsDoubtful;
    private Optional<Character> sign;

    /**
     * Takes the sign that the user gave, if any.
     *
     * @param pointIsDoubtful whether the file hints that a point may set off thousands
     */
    public DecimalSign(Optional<Character> sign, boolean pointIsDoubtful) {
        this.sign = sign;
        this.pointIsDoubtful = pointIsDoubtful;
    }

    /** Takes the sign from a cell, if only one sign makes a number of it. */
    public void learnFrom(Cell cell) {
        if (cell instanceof Cell.Bound bound) {
            learnFrom(bound.limit());
        } else if (sign.isEmpty()
                && cell instanceof Cell.Numeral numeral
                && Double.isNaN(numeral.withPoint() + numeral.withComma())) {
            sign = Optional.of(Double.isNaN(numeral.withPoint()) ? ',' : '.');
        }
    }

    public boolean isComma() {
        return sign.isPresent() && sign.get() == ',';
    }

    /**
     * Returns a number's value or a bound's limit, and otherwise NaN.
     *
     * @throws InputException if it could be two different numbers
     */
    public double valueOf(Cell cell) {
        if (cell instanceof Cell.Numeric number) {
            return number.value();
        }
        if (cell instanceof Cell.Bound bound) {
            return valueOf(bound.limit());
        }
        if (!(cell instanceof Cell.Numeral numeral)) {
            return Double.NaN;
        }
        learnFrom(numeral);
        if (sign.isEmpty() && (pointIsDoubtful || numeral.text().contains(","))) {
            throw new InputException(Text.quote(cell.text())
                    + " could have a decimal sign or a thousands separator; add --decimal point or --decimal comma.");
        }
        return isComma() ? numeral.withComma() : numeral.withPoint();
    }
}
