package io.lifetest.expressions.symbolic;

/**
 * Adds to a law's formulas what makes them undefined where they do not hold.
 *
 * @param watchesRounding whether that includes where their terms have cancelled to rounding error
 */
public record Alarms(Scales law, boolean watchesRounding) {
    /** Takes a form of log S, and makes it NaN there. */
    public Node onLogSurvival(Node form) {
        Algebra algebra = law.algebra();
        Node swamped = watchesRounding
                ? algebra.raw(Op.NOT_NEGATIVE, Cancellation.alarmOfTerms(algebra, form))
                : algebra.constant(0);
        return algebra.add(form, algebra.add(law.guard(), swamped));
    }

    /** Takes a log hazard or a log density, and makes it negative infinity where its terms have cancelled. */
    public Node onLogRate(Node form) {
        return watchesRounding ? Cancellation.watched(law.algebra(), form) : form;
    }
}
