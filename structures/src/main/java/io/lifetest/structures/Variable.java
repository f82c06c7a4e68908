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
        int[] words = IntStream.rangeClosed(1, settings.size())
                .filter(group -> Double.isNaN(settings.number(place, group)))
                .toArray();
        if (words.length > 0 && !(function.isEmpty() && words.length == settings.size())) {
            throw fault(
                    settings,
                    words[0],
                    "which is not a number; correct it, or for levels write factor(" + column + ").");
        }
        return words.length > 0;
    }

    /**
     * Returns the term's value.
     *
     * @throws InputException if it has none
     */
    double valueAt(Conditions settings, int place, int group) {
        double condition = settings.number(place, group);
        if (Double.isNaN(condition)) {
            throw fault(settings, group, "but " + text + " needs a number.");
        }
        double value = term.value(condition);
        if (!Double.isFinite(value)) {
            throw fault(settings, group, "at which " + text + " has no value; correct it, or choose another term.");
        }
        return value;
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
                ? InputException.inData("On line " + settings.line(group).getAsLong() + ", " + fact)
                : new InputException(fact);
    }

    @Override
    public String toString() {
        return text;
    }
}
