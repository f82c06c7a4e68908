package io.lifetest.data.roles;

import io.lifetest.api.WarningKind;

/** What the reading of a file warns of. */
public enum DataWarning implements WarningKind {
    IGNORED_COLUMNS("Some columns have no role and were not used."),
    SUMMARY_ROWS("Some rows or columns sum up or describe others, and were left out."),
    SAME_DAY_FAILURES("Some units failed on the day that they started, and are counted as failing within one day."),
    FRACTIONAL_WEIGHTS(
            "Some weights are not whole. A weight counts as that many units, so standard errors change with the "
                    + "weights' scale."),
    FUTURE_SHIPMENTS("Shipments after the last period of returns are left out, of forecasts too.");

    private final String meaning;

    DataWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
