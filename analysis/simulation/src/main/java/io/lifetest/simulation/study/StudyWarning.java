package io.lifetest.simulation.study;

import io.lifetest.api.WarningKind;

/** What a study warns of. It also passes on the warnings of its fits, with a count. */
enum StudyWarning implements WarningKind {
    CONDITIONAL_MEASURES("Some replications gave no estimate, and the measures describe only the rest."),
    DOMINATED_MSE("Five replications make up much of a mean squared error, so it is unstable and may not exist."),
    UNBOUNDED_INTERVALS("Some intervals have no end, so their mean length is infinite."),
    UNFITTABLE("Some replications could not be simulated, or an estimator refused their samples."),
    MIXED_RELEASES("Another release began the study that was resumed, so its figures may differ from a fresh run's."),
    NO_CHECKPOINT("The checkpoint could not be written, so the study could not have been resumed.");

    private final String meaning;

    StudyWarning(String meaning) {
        this.meaning = meaning;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
