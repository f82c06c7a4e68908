package io.lifetest.simulation.planning;

import io.lifetest.api.WarningKind;

/** What a plan or a demonstration test warns of. */
public enum PlanningWarning implements WarningKind {
    PILOT_VALUES("The planning values are estimates from a pilot test, and are as uncertain as those."),
    STANDARD_VALUES(
            "No planning values were given. The best plan is the same under any, but its times and errors are not."),
    NO_PLAN("The search found no plan that determines every parameter and keeps to the limits."),
    OVER_LIMIT("The plan's expected duration or cost is over the limit that was set."),
    ONE_LEVEL("The criterion is best served by one level alone, and the others only keep the effects estimable."),
    SEARCH_NOT_CONVERGED("The search for levels stopped short, so a better plan may exist."),
    FEW_FAILURES_AT_LEVEL(
            "Fewer than five failures are expected at a level or in a step, so an effect may have no estimate."),
    MOVING_SUPPORT("The range of the lifetimes moves with a parameter, so the plan's standard errors may not hold."),
    NOT_DEMONSTRATED("Passing the demonstration test would give less confidence than is required."),
    FAR_FROM_REQUIREMENT(
            "The units run over three times the required age, or under a third of it, so the claim rests heavily on "
                    + "the assumed shape.");

    private final String meaning;

    PlanningWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
