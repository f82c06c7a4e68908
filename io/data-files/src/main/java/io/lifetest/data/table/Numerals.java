package io.lifetest.data.table;

import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a number in any script's digits, under each decimal sign. */
final class Numerals {
    private static final char ARABIC_POINT = '\u066b';
    private static final Pattern SPACED =
            Pattern.compile("[+-]?\\d{1,3}(?:[ '’\u00a0\u202f\u2009\u066c]\\d{3}){1,9}([.,\u066b]\\d*)?");

    private Numerals() {}

    /** Takes text with no space around it, and gives nothing if it is no number. */
    static Optional<Cell> of(String text) {
        if (text.isEmpty() || Character.isLetter(text.charAt(0))) {
            return Optional.empty();
        }
        if (text.length() == 1 && Character.isDigit(text.charAt(0))) {
            return Optional.of(new Cell.Numeric(text, Character.digit(text.charAt(0), 10)));
        }
        String plain = ascii(text);
        if (plain.indexOf('.') < 0 && plain.indexOf(',') < 0) {
            double value = Decimal.parse(plain.replace(ARABIC_POINT, '.')).orElse(Double.NaN);
            return Double.isNaN(value) ? Optional.empty() : Optional.of(new Cell.Numeric(text, value));
        }
        double withPoint = read(plain, '.', ',');
        double withComma = read(plain, ',', '.');
        return Double.isNaN(withPoint) && Double.isNaN(withComma)
                ? Optional.empty()
                : Optional.of(new Cell.Numeral(text, withPoint, withComma));
    }

    private static double read(String text, char decimal, char grouping) {
        String digits = text;
        if (text.indexOf(grouping) >= 0) {
            if (!isGrouped(text, decimal, grouping)) {
                return Double.NaN;
            }
            digits = text.replace(String.valueOf(grouping), "");
        }
        return Decimal.parse(digits.replace(decimal, '.')).orElse(Double.NaN);
    }

    /** Groups have three digits, though in India those before the last have two, set off by commas. */
    private static boolean isGrouped(String text, char decimal, char grouping) {
        int start = Decimal.afterSign(text, 0);
        int end = Decimal.afterDigits(text, start);
        boolean fits = end > start && end - start <= 3 && text.charAt(start) != '0';
        int digits = 0;
        while (fits && end < text.length() && text.charAt(end) == grouping) {
            digits = Decimal.afterDigits(text, end + 1) - end - 1;
            fits = digits == 3 || (digits == 2 && grouping == ',');
            end += digits + 1;
        }
        return fits
                && digits == 3
                && (end == text.length()
                        || (text.charAt(end) == decimal && Decimal.afterDigits(text, end + 1) == text.length()));
    }

    /** Writes every digit and sign in ASCII, and drops separators that can only be those of thousands. */
    private static String ascii(String text) {
        boolean simple = true;
        for (int i = 0; i < text.length() && simple; i++) {
            simple = text.charAt(i) > '\'' && text.charAt(i) < 128;
        }
        if (simple) {
            return text;
        }
        StringBuilder ascii = new StringBuilder();
        text.codePoints()
                .forEach(letter -> ascii.appendCodePoint(
                        switch (letter) {
                            case '−' -> '-';
                            case '．' -> '.';
                            default -> Character.isDigit(letter) ? '0' + Character.digit(letter, 10) : letter;
                        }));
        return SPACED.matcher(ascii).matches() ? ascii.toString().replaceAll("[^-+\\d.,\u066b]", "") : ascii.toString();
    }
}
