package io.lifetest.support.family;

import io.lifetest.api.Text;

/** A check's finding, as the rest of a sentence that starts with the law. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    Violation(String finding) {
        super(finding);
    }

    /** Throws unless two values agree to within a share of the second. */
    static void unlessClose(String what, double actual, String source, double expected, double tolerance) {
        if (actual != expected
                && !(Math.abs(actual - expected) <= tolerance * Math.abs(expected) && Double.isFinite(expected))) {
            throw new Violation(
                    what + " is " + Text.number(actual, 8) + " but " + source + " is " + Text.number(expected, 8));
        }
    }
}
