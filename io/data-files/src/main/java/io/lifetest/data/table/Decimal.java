package io.lifetest.data.table;

import java.util.OptionalDouble;

/** Reads plain decimal numbers. {@link Double#parseDouble} alone would also take "5d", "0x1p3" and "NaN". */
public final class Decimal {
    private static final int MOST_EXACT_DIGITS = 15;

    private Decimal() {}

    /** Returns the number, unless the text is not one or is too large for a double. */
    public static OptionalDouble parse(String text) {
        double exact = ofFewDigits(text);
        if (!Double.isNaN(exact)) {
            return OptionalDouble.of(exact);
        }
        String plain = text.strip();
        double number = isDecimal(plain) ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** Returns the place of the first character, from this one on, that is no ASCII digit. */
    static int afterDigits(String text, int from) {
        int place = from;
        while (place < text.length() && text.charAt(place) >= '0' && text.charAt(place) <= '9') {
            place++;
        }
        return place;
    }

    static int afterSign(String text, int from) {
        return text.startsWith("+", from) || text.startsWith("-", from) ? from + 1 : from;
    }

    /**
     * Reads up to 15 digits with no exponent, and gives NaN for anything else. They and their power of ten are exact doubles, so
     * one division rounds as {@link Double#parseDouble} does, in a fraction of its time.
     */
    private static double ofFewDigits(String text) {
        boolean isNegative = !text.isEmpty() && text.charAt(0) == '-';
        long digits = 0;
        long scale = 0;
        int count = 0;
        for (int i = isNegative ? 1 : 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9' && ++count <= MOST_EXACT_DIGITS) {
                digits = 10 * digits + (letter - '0');
                scale *= 10;
            } else if (letter == '.' && scale == 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        double size = count == 0 ? Double.NaN : (double) digits / (double) Math.max(1, scale);
        return isNegative ? -size : size;
    }

    /** A pattern for this took a third of the time of reading a long file. */
    private static boolean isDecimal(String text) {
        int start = afterSign(text, 0);
        int point = afterDigits(text, start);
        int end = text.startsWith(".", point) ? afterDigits(text, point + 1) : point;
        if (point == start && end <= point + 1) {
            return false;
        }
        if (!text.startsWith("e", end) && !text.startsWith("E", end)) {
            return end == text.length();
        }
        int exponent = afterSign(text, end + 1);
        return exponent < text.length() && afterDigits(text, exponent) == text.length();
    }
}
