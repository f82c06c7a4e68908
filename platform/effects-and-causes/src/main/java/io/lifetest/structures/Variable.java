package io.lifetest.structures;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.model.TermKind;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * One column as an effect names it.
 *
 * @param function the id of the term, {@code factor}, or empty for a bare name
 * @param text as it was typed, which tells two terms apart
 */
record Variable(String column, String function, TermKind.Term term, String text) {
    static final String FACTOR = "factor";

    /**
     * Returns whether its values are levels, as those of a column of words are.
     *
     * @throws InputException if words stand where numbers are needed
     */
    boolean isFactorIn(Conditions settings) {
        if (function.equals(FACTOR)) {
            return true;
        }
        int place = settings.find(column).orElseThrow();
        int words = 0;
        int first = 0;
        for (int group = settings.size(); group > 0; group--) {
            if (Double.isNaN(settings.number(place, group))) {
                words++;
                first = group;
            }
        }
        if (words > 0 && !(function.isEmpty() && words == settings.size())) {
            throw fault(
                    settings, first, "which is not a number; correct it, or for levels write factor(" + column + ").");
        }
        return words > 0;
    }

    /**
     * Returns the term's value in each group.
     *
     * @throws InputException if it has none in one
     */
    double[] values(Conditions settings) {
        double[] values = settings.numbers(settings.find(column).orElseThrow());
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                throw fault(settings, i + 1, "but " + text + " needs a number.");
            }
            values[i] = term.value(values[i]);
            if (!Double.isFinite(values[i])) {
                throw fault(settings, i + 1, "at which " + text + " has no value; correct it, or choose another term.");
            }
        }
        return values;
    }

    /**
     * Checks that the column means what the term takes it to.
     *
     * @throws InputException if the term has a doubt
     */
    void requirePlausible(Conditions settings) {
        if (!function.isEmpty() && !function.equals(FACTOR)) {
            DoubleSummaryStatistics range = range(settings);
            term.doubt(settings.heading(settings.find(column).orElseThrow()), range.getMin(), range.getMax())
                    .ifPresent(doubt -> {
                        throw new InputException("In " + text + ", " + column + " " + doubt);
                    });
        }
    }

    DoubleSummaryStatistics range(Conditions settings) {
        int place = settings.find(column).orElseThrow();
        return IntStream.rangeClosed(1, settings.size())
                .mapToDouble(group -> settings.number(place, group))
                .summaryStatistics();
    }

    private InputException fault(Conditions settings, int group, String rest) {
        String fact =
                column + " is " + Text.quote(settings.text(settings.find(column).orElseThrow(), group)) + ", " + rest;
        return settings.line(group).isPresent()
                ? InputException.inData(fact).at(settings.place(group).inColumn(column))
                : new InputException(fact);
    }

    @Override
    public String toString() {
        return text;
    }
}
