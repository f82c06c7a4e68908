package io.lifetest.assessment;

import io.lifetest.api.WarningKind;

/** What a comparison or a test of fit warns of. */
enum AssessmentWarning implements WarningKind {
    NO_P_VALUES("The tests of fit have no p-values, because the test cannot be simulated or that would take long."),
    TIES("Many failure times are tied, which makes the p-values too small. Rounded times are better recorded as "
            + "intervals."),
    CURVE_NOT_CONVERGED(
            "Turnbull's estimate was still moving when it was stopped, so the distances from it are approximate.");

    private final String meaning;

    AssessmentWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
