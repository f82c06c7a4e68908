package io.lifetest.support.search;

import io.lifetest.api.WarningKind;

/** What the search for a classical estimate warns of. */
public enum FitWarning implements WarningKind {
    BOUNDARY("The criterion has no maximum, and rises as some parameters run to an edge. Those have no estimate, but "
            + "reliabilities and quantiles may."),
    UNBOUNDED_LIKELIHOOD("The criterion grows without bound, so no estimate exists."),
    INFINITE_SPIKE(
            "The criterion also has an infinite spike, an artefact of exact times. The best maximum away from it is "
                    + "reported, or a boundary if an edge is higher."),
    OUT_OF_RANGE(
            "The criterion was still rising where a parameter passed exp(700) or exp(-700). With under about 0.1 left"
                    + " to gain, the fit is a boundary instead."),
    INCONSISTENT_FAMILY(
            "At the best fit the family's density is not the slope of its cdf, so the family has a mistake or has "
                    + "lost its accuracy."),
    MOVING_THRESHOLD(
            "The effects move the start of the support. A maximum where that meets failures has no standard errors or"
                    + " intervals."),
    LEVEL_WITHOUT_FAILURE("No unit failed at some level, so the life there may have only a lower bound."),
    FAR_FROM_USE(
            "The search failed with the use conditions so far from the tested levels that the parameters may be out "
                    + "of range."),
    CAUSE_WITHOUT_FAILURE(
            "No failure is put down to some cause, so its hazard is estimated as 0 and its parameters have no "
                    + "estimates."),
    CAUSE_WITHOUT_ESTIMATE(
            "A cause has failures but no estimate. The other causes' results stand, but there are none for the whole "
                    + "unit."),
    OBSERVED_INFORMATION(
            "The expected information was asked for but need not exist for a threshold, so the observed information "
                    + "is used."),
    PROFILE_INCOMPLETE("An end of an interval could not be found. That says nothing about the data."),
    CUTOFF_UNBOUNDED(
            "Records of early failures alone fit any longer life about as well, so only lower bounds on life hold."),
    ROUGH_BOUND("With under 50 failures, a one-sided bound can hold less often than its level says."),
    REFITS_LEFT_OUT(
            "Some refits gave an estimand no value or no standard error. Its interval leaves them out, and may be too"
                    + " narrow.");

    private final String meaning;

    FitWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
