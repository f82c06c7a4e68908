package io.lifetest.data.table;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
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

    /** Returns one that learns apart from this. */
    public DecimalSign copy() {
        return new DecimalSign(sign, pointIsDoubtful);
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

    /** Returns the likelier value of a number that could be two, which is enough to judge a column by. */
    public double likelyValueOf(Cell cell) {
        Cell number = cell instanceof Cell.Bound bound ? bound.limit() : cell;
        if (number instanceof Cell.Numeral numeral) {
            return isComma() || (sign.isEmpty() && pointIsDoubtful) ? numeral.withComma() : numeral.withPoint();
        }
        return valueOf(number);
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
            throw InputException.of(
                    Text.quote(cell.text()) + " could have a decimal sign or a thousands separator; add ",
                    Message.option("decimal", "point"),
                    " or ",
                    Message.option("decimal", "comma"),
                    ".");
        }
        return isComma() ? numeral.withComma() : numeral.withPoint();
    }
}
