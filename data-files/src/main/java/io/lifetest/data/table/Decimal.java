package io.lifetest.data.table;

import java.util.OptionalDouble;

/** Reads plain decimal numbers. {@link Double#parseDouble} alone would also take "5d", "0x1p3" and "NaN". */
public final class Decimal {
    private Decimal() {}

    /** Returns the number, unless the text is not one or is too large for a double. */
    public static OptionalDouble parse(String text) {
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
