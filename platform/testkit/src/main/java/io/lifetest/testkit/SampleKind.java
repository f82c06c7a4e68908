package io.lifetest.testkit;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import org.apiguardian.api.API;

/** A kind of sample that an {@link EstimatorScope} may claim. */
@API(status = API.Status.EXPERIMENTAL)
public enum SampleKind {
    COMPLETE,
    /** The survivors are withdrawn at the last failure. */
    TYPE_TWO,
    /** The survivors are withdrawn at a time after the last failure. */
    TYPE_ONE,
    /** Units are withdrawn at each failure. */
    PROGRESSIVE,
    /** Each failure is known only to lie between two inspections. */
    INSPECTED;

    private static final int INSPECTIONS = 10;

    /** Returns a sample at the law's own quantiles, whose estimates are near the truth. Any survivors are 30% of its failures. */
    Sample evenSample(Law law, int failures) {
        if (this == PROGRESSIVE) {
            return ContractWeibull.evenSample(law, failures, 2);
        }
        int survivors = this == COMPLETE ? 0 : 3 * failures / 10;
        int units = failures + survivors;
        Sample.Builder sample = Sample.builder();
        double time = 0;
        if (this == INSPECTED) {
            for (int look = 1; look <= INSPECTIONS; look++) {
                double before = look == 1 ? Math.min(0, law.support().lower()) : time;
                time = law.quantile((double) look / INSPECTIONS * failures / units);
                sample.add(Observation.between(before, time).times((double) failures / INSPECTIONS));
            }
        } else {
            double hazard = 0;
            for (int i = 0; i < failures; i++) {
                hazard += 1.0 / (units - i);
                time = law.timeAtCumulativeHazard(hazard);
                sample.add(Observation.failure(time));
            }
            time = this == TYPE_ONE ? law.timeAtCumulativeHazard(hazard + 0.5 / survivors) : time;
        }
        return (survivors == 0 ? sample : sample.add(Observation.censored(time).times(survivors))).build();
    }

    /** Returns whether an estimator for this kind serves the other too, as a special case. */
    boolean includes(SampleKind other) {
        return other == this
                || (other == COMPLETE && this != INSPECTED)
                || (other == TYPE_TWO && (this == PROGRESSIVE || this == TYPE_ONE));
    }
}
