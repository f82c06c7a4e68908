package io.lifetest.api;

import org.apiguardian.api.API;

/** The warnings that several modules give, and that any plugin may. */
@API(status = API.Status.EXPERIMENTAL)
public enum CommonWarning implements WarningKind {
    NOT_CONVERGED("A search stopped before it reached a maximum, so what rests on that maximum is missing."),
    NOT_IDENTIFIABLE(
            "Some parameters can change without changing the distribution or its fit to these data, so the data "
                    + "cannot determine them."),
    SEVERAL_MODES(
            "The likelihood or the posterior has another peak of nearly the same height, so one estimate does not sum"
                    + " it up."),
    SINGULAR_INFORMATION("The information matrix is singular or undefined, so there are no standard errors."),
    THRESHOLD("A parameter is a threshold that the first or last failure bounds. It has no standard error, and the "
            + "others take it as known."),
    NO_ESTIMATE("A quantity or a prediction does not exist, or cannot be estimated, under the fit."),
    NO_INTERVAL("An estimate has no interval of the kind that was asked for."),
    INFINITE_MEAN("A mean does not exist, because the tail is too heavy. Quantiles still do."),
    NO_FAILURES("No unit failed. A fit then has no estimate, and at most a bound toward short life."),
    FEW_FAILURES("There are too few failures, in a plan or from one cause, for large-sample standard errors to hold."),
    FAILED_REFITS(
            "Some simulated tests could not be fitted and are left out, so intervals may be too narrow and p-values "
                    + "may be off."),
    BROKEN_PLUGIN("A plugin or its jar cannot be used, and is left out.");

    private final String meaning;

    CommonWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
