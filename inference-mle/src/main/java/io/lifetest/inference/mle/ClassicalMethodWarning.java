package io.lifetest.inference.mle;

import io.lifetest.api.WarningKind;

/** What the classical estimators and intervals warn of, beside what their search does. */
enum ClassicalMethodWarning implements WarningKind {
    EM_STALLED("EM did not reach the maximum in its steps, so the maximum that the direct search found is reported."),
    FEW_SPACINGS("With few failures at each level, the product of spacings overstates the spread."),
    INTERVAL_LEAVES_DOMAIN("A Wald interval holds impossible values, a sign that its normal approximation is poor."),
    BOOTSTRAP_AT_BOUNDARY("The fit lies at a boundary, where the bootstrap can miss its level.");

    private final String meaning;

    ClassicalMethodWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
