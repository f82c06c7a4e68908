package io.lifetest.prediction;

import io.lifetest.api.WarningKind;

/** What the predictors warn of. */
enum PredictionWarning implements WarningKind {
    PLUG_IN_INTERVAL("The intervals ignore the error in the estimates, so they are too narrow."),
    END_NOT_FOUND("An end of a calibrated interval is shown as infinite, because the refits do not reach its level."),
    END_RESTS_ON_BOUNDARY_REFITS(
            "An end of a calibrated interval rests mostly on refits that ended at a boundary, so it tells of the "
                    + "limiting model."),
    END_RESTS_ON_FEW_REFITS(
            "An end of a calibrated interval rests on the few most extreme refits, so it will change with the seed.");

    private final String meaning;

    PredictionWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
