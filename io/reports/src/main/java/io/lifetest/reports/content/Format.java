package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Numbers and paragraphs as the terminal shows them. */
final class Format {
    /** Stands for a number that does not exist. */
    static final String NONE = "-";

    private static final int LONGEST_SPEC = 70;
    private static final int LINE_WIDTH = 100;

    private Format() {}

    /** Writes a number to a count of significant digits, keeping trailing zeros and all digits before the point. */
    static String significant(double number, int digits) {
        if (!Double.isFinite(number) || number == 0) {
            return Double.isNaN(number) ? NONE : Text.number(number);
        }
        double size =
                new BigDecimal(number).round(new MathContext(digits)).abs().doubleValue();
        if (size < 1e-4 || size >= 1e9) {
            return scientific(number, digits);
        }
        return decimals(number, Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size))));
    }

    /** Returns four digits, or more when the interval is so narrow that its ends would look alike. */
    static int digitsToTellApart(Interval interval) {
        double ratio = Math.abs(interval.high()) / (interval.high() - interval.low());
        return Double.isFinite(ratio) ? (int) Math.max(4, Math.min(15, Math.log10(ratio) + 3)) : 4;
    }

    /** Returns more of those digits when an end is a probability so near 1 that it would look certain. */
    static int digitsToShow(Interval interval) {
        double gap = DoubleStream.of(interval.low(), interval.high())
                .map(end -> 1 - end)
                .filter(rest -> rest > 0)
                .max()
                .orElse(1);
        return Math.max(digitsToTellApart(interval), (int) Math.min(15, 2 - Math.log10(gap)));
    }

    /** Cuts a long spec short, to keep a table narrow. */
    static String shortened(String spec) {
        return spec.length() > LONGEST_SPEC ? spec.substring(0, LONGEST_SPEC) + "..." : spec;
    }

    static String scientific(double number, int digits) {
        return String.format(Locale.ROOT, "%." + (digits - 1) + "e", number);
    }

    static String decimals(double number, int places) {
        return Double.isFinite(number) ? String.format(Locale.ROOT, "%." + places + "f", number) : NONE;
    }

    static void warnings(PrintWriter out, List<Warning> warnings) {
        for (Warning warning : warnings) {
            out.println();
            paragraph(out, "Warning: " + warning.message());
        }
    }

    static void paragraph(PrintWriter out, String text) {
        String rest = text;
        while (rest.length() > LINE_WIDTH && rest.lastIndexOf(' ', LINE_WIDTH) > 2) {
            int space = rest.lastIndexOf(' ', LINE_WIDTH);
            out.println(rest.substring(0, space));
            rest = "  " + rest.substring(space + 1);
        }
        out.println(rest);
    }

    static String intervalName(Bound bound) {
        return bound == Bound.BOTH ? "interval" : bound + " bound";
    }

    /** Writes the level as it was asked for, such as "95%". */
    static String level(FitRequest request) {
        return Text.number(100 * request.confidence(), 10) + "%";
    }

    /** Writes the ends that are wanted. */
    static String ends(Interval interval, Bound bound, DoubleFunction<String> number) {
        return switch (bound) {
            case BOTH -> number.apply(interval.low()) + " to " + number.apply(interval.high());
            case LOWER -> number.apply(interval.low());
            case UPPER -> number.apply(interval.high());
        };
    }
}
