package io.lifetest.expressions.typed;

import io.lifetest.api.WarningKind;

/** What a typed formula warns of. */
enum FormulaWarning implements WarningKind {
    NOT_A_DENSITY("At the fitted values a typed density does not seem to integrate to 1."),
    NEVER_FAIL("Under a typed law some units never fail, so it has no mean and lacks its highest quantiles.");

    private final String meaning;

    FormulaWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
