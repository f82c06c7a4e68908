package io.lifetest.data.table;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads plain decimal numbers. {@link Double#parseDouble} alone would also take "5d", "0x1p3" and "NaN". */
public final class Decimal {
    private static final Pattern FORM = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Decimal() {}

    /** Returns the number, unless the text is not one or is too large for a double. */
    public static OptionalDouble parse(String text) {
        double number = FORM.matcher(text.strip()).matches() ? Double.parseDouble(text.strip()) : Double.NaN;
        return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    }
}
