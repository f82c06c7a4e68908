package io.lifetest.api;

import org.apiguardian.api.API;

/** The warnings that several modules give, and that any plugin may. */
@API(status = API.Status.EXPERIMENTAL)
public enum CommonWarning implements WarningKind {
    NOT_CONVERGED("A search stopped before it reached a maximum, so what rests on that maximum is missing."),
    NOT_IDENTIFIABLE(
            "Some parameters can change without changing the distribution or its fit to these data, so the data "
                    + "cannot determine them."),
    SEVERAL_MODES("The likelihood has a second peak within 1.92 of the best, or the posterior has several modes. A "
            + "classical fit reports the higher, and its profile intervals span both."),
    SINGULAR_INFORMATION(
            "The information matrix is singular or undefined, as at a kink or a very flat peak. It is never repaired,"
                    + " so there are no standard errors."),
    THRESHOLD("A parameter is a threshold that the first or last failure bounds. It has no standard error, and the "
            + "others take it as known."),
    NO_ESTIMATE("A quantity or a prediction does not exist, or cannot be estimated, under the fit."),
    NO_INTERVAL("An estimate has no interval of the kind that was asked for."),
    INFINITE_MEAN("A mean does not exist, because the tail is too heavy; quantiles still do. If what is averaged is "
            + "infinite in under 1e-6 of a posterior, the mean of the rest is shown."),
    UNSTABLE_MEAN(
            "A few extreme draws dominate a mean, so it may not exist. If one makes a quarter of it, it is not shown."),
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
