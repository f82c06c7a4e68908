package io.lifetest.prediction;

import io.lifetest.api.model.Law;

/** The cumulative hazard that a unit gathers from some age on. */
interface ConditionalHazard {
    /** Returns the hazard gathered by a time. */
    double hazardBy(double time);

    /** Inverts {@link #hazardBy}. */
    double timeAt(double hazard);

    static ConditionalHazard of(Law law, double after) {
        double logSurvival = law.logSurvival(after);
        return new ConditionalHazard() {
            @Override
            public double hazardBy(double time) {
                return Math.max(0, logSurvival - law.logSurvival(time));
            }

            @Override
            public double timeAt(double hazard) {
                return Math.max(after, law.timeAtCumulativeHazard(hazard - logSurvival));
            }
        };
    }
}
