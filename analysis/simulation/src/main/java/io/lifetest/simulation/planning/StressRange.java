package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.model.TermKind;
import io.lifetest.numerics.Bisection;
import io.lifetest.structures.Effects;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** The values that a stress may take, by position: 0 is the mildest and 1 the harshest, evenly on the scale of its term. */
record StressRange(String column, double mildest, double harshest, TermKind.Term scale) {
    private static final int CHECKS = 64;

    /** Rounding moves a level by at most half this share of the range. */
    private static final double ROUNDING = 0.005;

    static StressRange of(Effects effects, String column, double mildest, double harshest) {
        TermKind.Term term = effects.termOf(column)
                .filter(any -> !Double.isNaN(mildest + harshest))
                .orElseThrow(() -> InputException.of(
                        column + " is a factor, so it has no range; list its levels with ",
                        Message.option("levels"),
                        "."));
        if (!(Math.abs(harshest - mildest) > 1e-9 * Math.abs(harshest))) {
            throw InputException.of(
                    "The range of " + column + " starts and ends at " + Text.number(harshest)
                            + "; give a harsher value with ",
                    Message.option("highest"),
                    ", or fix the level with ",
                    Message.option("levels"),
                    ".");
        }
        double[] values = IntStream.rangeClosed(0, CHECKS)
                .mapToDouble(i -> term.value(mildest + (harshest - mildest) * i / CHECKS))
                .toArray();
        if (IntStream.rangeClosed(0, CHECKS).anyMatch(i -> !Double.isFinite(values[i]))) {
            throw new InputException("The term of " + column + " has no value somewhere from " + Text.number(mildest)
                    + " to " + Text.number(harshest) + "; correct the range.");
        }
        boolean isMonotone = IntStream.range(0, CHECKS)
                .allMatch(i -> (values[i + 1] - values[i]) * (values[CHECKS] - values[0]) > 0);
        return new StressRange(column, mildest, harshest, isMonotone ? term : value -> value);
    }

    double at(double position) {
        if (position <= 0 || position >= 1) {
            return position <= 0 ? mildest : harshest;
        }
        double start = scale.value(mildest);
        double width = scale.value(harshest) - start;
        return Bisection.first(
                value -> ((scale.value(value) - start) / width >= position) == (harshest > mildest),
                Math.min(mildest, harshest),
                Math.max(mildest, harshest));
    }

    double roundAt(double position) {
        double value = at(position);
        if (position <= 0 || position >= 1) {
            return value;
        }
        double spacing = Math.abs(at(position + (position < 0.5 ? ROUNDING : -ROUNDING)) - value);
        double round = BigDecimal.valueOf(value)
                .setScale((int) -Math.floor(Math.log10(spacing)), RoundingMode.HALF_EVEN)
                .doubleValue();
        return Math.max(Math.min(mildest, harshest), Math.min(Math.max(mildest, harshest), round));
    }
}
