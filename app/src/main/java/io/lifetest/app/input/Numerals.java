package io.lifetest.app.input;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads the numbers of one file, in any digits and with either decimal sign. It never guesses whether 1,234 is large or small. */
final class Numerals {
    private static final Pattern SPACED =
            Pattern.compile("[+-]?\\d{1,3}([ '’\u00a0\u202f\u2009\u066c]\\d{3})+([.,\u066b]\\d*)?");
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d*)?");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

    /** Where commas do not separate the cells, a point may well separate thousands. */
    private final boolean pointIsDoubtful;

    private Optional<Character> decimal;

    Numerals(Optional<Character> decimal, boolean pointIsDoubtful) {
        this.decimal = decimal;
        this.pointIsDoubtful = pointIsDoubtful;
    }

    /** Strips white space, no-break spaces and the invisible marks of right-to-left text. */
    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** Takes the decimal sign from a cell, if only one sign makes a number of it. */
    void learnFrom(String cell) {
        if (decimal.isEmpty()) {
            String text = plain(cell);
            boolean byPoint = read(text, '.').isPresent();
            if (byPoint != read(text, ',').isPresent()) {
                decimal = Optional.of(byPoint ? '.' : ',');
            }
        }
    }

    boolean hasDecimalComma() {
        return decimal.equals(Optional.of(','));
    }

    /**
     * Returns the number, or nothing if the cell is none.
     *
     * @throws InputException if it could be two different numbers
     */
    OptionalDouble parse(String cell) {
        learnFrom(cell);
        String text = plain(cell);
        if (text.indexOf('\u066b') >= 0) {
            return Decimal.parse(text.replace('\u066b', '.'));
        }
        OptionalDouble number = read(text, decimal.orElse('.'));
        if (decimal.isEmpty()
                && number.isPresent()
                && !number.equals(read(text, ','))
                && (pointIsDoubtful || text.contains(","))) {
            throw new InputException(Text.quote(cell)
                    + " could have a decimal sign or a thousands separator; add --decimal point or --decimal comma.");
        }
        return number;
    }

    private static OptionalDouble read(String text, char decimal) {
        char grouping = decimal == '.' ? ',' : '.';
        if (text.indexOf(grouping) < 0) {
            return Decimal.parse(text.replace(decimal, '.'));
        }
        return (decimal == '.' ? GROUPED_BY_COMMAS : GROUPED_BY_POINTS)
                        .matcher(text)
                        .matches()
                ? Decimal.parse(text.replace(String.valueOf(grouping), "").replace(decimal, '.'))
                : OptionalDouble.empty();
    }

    /** Writes every digit and sign in ASCII, and drops separators that can only be those of thousands. */
    static String plain(String cell) {
        boolean simple = true;
        for (int i = 0; i < cell.length() && simple; i++) {
            simple = cell.charAt(i) > '\'' && cell.charAt(i) < 128;
        }
        if (simple) {
            return cell;
        }
        StringBuilder ascii = new StringBuilder();
        cell.codePoints()
                .forEach(letter -> ascii.appendCodePoint(
                        switch (letter) {
                            case '−' -> '-';
                            case '．' -> '.';
                            default -> Character.isDigit(letter) ? '0' + Character.digit(letter, 10) : letter;
                        }));
        return SPACED.matcher(ascii).matches() ? ascii.toString().replaceAll("[^-+\\d.,\u066b]", "") : ascii.toString();
    }

    private static boolean isPadding(char letter) {
        return Character.isWhitespace(letter)
                || (letter > 127 && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
    }
}
