package io.lifetest.inference.bayes.posterior;

import io.lifetest.api.WarningKind;

/** What the Bayes methods warn of. */
public enum BayesWarning implements WarningKind {
    IMPROPER_POSTERIOR(
            "The posterior's mass does not die away toward some edge. The figures describe its main mode alone, if "
                    + "that stands clear."),
    INFINITE_VARIANCE(
            "A posterior standard deviation does not exist, or rests on a few extreme draws. The interval still "
                    + "holds."),
    PRIOR_SENSITIVE("The data say little about a parameter, so its estimate depends on the default prior."),
    UNIT_DEPENDENT_PRIOR(
            "The family changes with the unit of time, so its default prior suits only times of moderate size."),
    CUTOFF_PRIOR("Records of failures alone often cannot bound life from above, and the prior then does."),
    ESTIMATES_OFF_RIDGE(
            "Each parameter's estimate is right by itself, but together they fit the data badly and must not be put "
                    + "into a formula."),
    IMPRECISE("The run reached its budget before the precision that was asked for."),
    FEW_EFFECTIVE_DRAWS("An estimate rests on under 400 effective draws, too few for an interval."),
    CHAINS_DISAGREE("R-hat is over 1.01, so the chains have not converged. Past 1.2 there is no estimate."),
    POOR_ACCEPTANCE("A random walk accepted under 5% or over 90% of its moves, so it explores slowly."),
    UNEVEN_WEIGHTS(
            "A few importance draws carry too much of the weight to trust the figures: Pareto k is over 0.7 and one "
                    + "draw has over 0.2% of it, or the efficiency is under 1%."),
    DIVERGENCES(
            "Over 1 trajectory of NUTS in 5,000 diverged, so the chains may miss a narrow part of the posterior. Past"
                    + " 1 in 10 there is no estimate."),
    TREE_DEPTH("Over 1% of the trajectories of NUTS were cut short, which slows the chains but does not bias them."),
    LOW_BFMI("E-BFMI is under 0.3: a chain of NUTS moves slowly between the posterior's centre and its tails, so "
            + "intervals may be too short."),
    EXPANSION_AT_BOUNDARY(
            "An approximation's point of expansion lies at a boundary, on a threshold or outside a prior's range, so "
                    + "it gives no estimate."),
    IMPOSSIBLE_APPROXIMATION(
            "An approximation gives an impossible value, or moves a parameter so far that the expansion does not "
                    + "hold."),
    ROUGH_APPROXIMATION("An approximation moves an estimate too far from its point of expansion to be trusted.");

    private final String meaning;

    BayesWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    @Override
    public boolean concernsPredictions() {
        return this != ESTIMATES_OFF_RIDGE;
    }
}
