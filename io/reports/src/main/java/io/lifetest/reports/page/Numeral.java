package io.lifetest.reports.page;

import io.lifetest.api.Spelling;
import io.lifetest.api.Text;
import io.lifetest.api.fit.Interval;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** A number in full, and the digits of it to show. NaN stands for one that does not exist. */
public record Numeral(double value, Style style, int digits) implements Cell {
    /** What the digits count. */
    public enum Style {
        /** Nothing: it is shown so that it reads back exactly. */
        EXACT,
        /** Significant digits, less any trailing zeros. */
        ROUNDED,
        /** Significant digits, though every digit before the point is kept. */
        SIGNIFICANT,
        /** Significant digits, before a power of ten. */
        SCIENTIFIC,
        /** Places after the point. */
        DECIMALS,
        /** Places after the point of a hundred times the value. */
        PERCENT
    }

    public static Numeral exact(double value) {
        return new Numeral(value, Style.EXACT, 0);
    }

    public static Numeral rounded(double value, int digits) {
        return new Numeral(value, Style.ROUNDED, digits);
    }

    public static Numeral significant(double value, int digits) {
        return new Numeral(value, Style.SIGNIFICANT, digits);
    }

    public static Numeral significant(OptionalDouble value, int digits) {
        return significant(value.orElse(Double.NaN), digits);
    }

    public static Numeral decimals(double value, int places) {
        return new Numeral(value, Style.DECIMALS, places);
    }

    public static Numeral decimals(OptionalDouble value, int places) {
        return decimals(value.orElse(Double.NaN), places);
    }

    public static Numeral percent(double share, int places) {
        return new Numeral(share, Style.PERCENT, places);
    }

    /** Shows a value to the places that its error warrants, with that error if it has one. */
    public static Cell withError(double value, double error) {
        if (!(error > 0) || Double.isInfinite(error) || !Double.isFinite(value)) {
            return significant(value, 4);
        }
        int places = Math.max(0, 1 - (int) Math.floor(Math.log10(error)));
        return places > 7 || Math.abs(value) >= 1e6
                ? new Measured(new Numeral(value, Style.SCIENTIFIC, 3), new Numeral(error, Style.SCIENTIFIC, 2))
                : new Measured(decimals(value, places), decimals(error, places));
    }

    /** Returns four digits, or more when the interval is so narrow that its ends would look alike. */
    public static int digitsToTellApart(Interval interval) {
        double ratio = Math.abs(interval.high()) / (interval.high() - interval.low());
        return Double.isFinite(ratio) ? (int) Math.max(4, Math.min(15, Math.log10(ratio) + 3)) : 4;
    }

    /** Returns more of those digits when an end is a probability so near 1 that it would look certain. */
    public static int digitsToShow(Interval interval) {
        double gap = DoubleStream.of(interval.low(), interval.high())
                .map(end -> 1 - end)
                .filter(rest -> rest > 0)
                .max()
                .orElse(1);
        return Math.max(digitsToTellApart(interval), (int) Math.min(15, 2 - Math.log10(gap)));
    }

    /** Returns whether there is nothing to show. An infinity has no places after the point. */
    public boolean isAbsent() {
        return (style == Style.DECIMALS || style == Style.PERCENT) ? !Double.isFinite(value) : Double.isNaN(value);
    }

    @Override
    public String text(Spelling spelling) {
        if (isAbsent()) {
            return NONE.text(spelling);
        }
        return switch (style) {
            case EXACT -> Text.number(value);
            case ROUNDED -> Text.number(value, digits);
            case SIGNIFICANT -> Double.isInfinite(value) || value == 0 ? Text.number(value) : inSignificantDigits();
            case SCIENTIFIC -> formatted(value, digits - 1, 'e');
            case DECIMALS -> formatted(value, digits, 'f');
            case PERCENT -> formatted(100 * value, digits, 'f') + "%";
        };
    }

    private String inSignificantDigits() {
        double size = new BigDecimal(value).round(new MathContext(digits)).abs().doubleValue();
        return size < 1e-4 || size >= 1e9
                ? formatted(value, digits - 1, 'e')
                : formatted(value, Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size))), 'f');
    }

    private static String formatted(double number, int places, char conversion) {
        return String.format(Locale.ROOT, "%." + places + conversion, number);
    }
}
