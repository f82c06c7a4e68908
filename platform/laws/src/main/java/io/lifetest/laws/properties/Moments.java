package io.lifetest.laws.properties;

import io.lifetest.api.model.Law;
import io.lifetest.api.model.LocalForm;
import io.lifetest.numerics.integration.EntropyRule;

/** Means of functions of a lifetime. One that does not exist is infinite. */
public final class Moments {
    private final Law law;

    public Moments(Law law) {
        this.law = law;
    }

    /** Returns the mean of a power of the lifetime. The order may be negative, and for positive times a fraction. */
    public double raw(double order) {
        return MomentFunction.raw(order).of(law);
    }

    public double standardDeviation() {
        return MomentFunction.STANDARD_DEVIATION.of(law);
    }

    /** Returns the skewness for order 3, and for 4 the kurtosis, which is 3 for a normal law. */
    public double standardised(int order) {
        return MomentFunction.standardised(order).of(law);
    }

    /** Returns the mean further life of a unit that has reached a time; NaN if none does. */
    public double residualLife(double time) {
        return MomentFunction.residualLife(time).of(law);
    }

    /** Returns Shannon's differential entropy in nats, or NaN if some units never fail. */
    public double entropy() {
        return localEntropy().value();
    }

    /** Does the same, and keeps the nodes for the laws close by. */
    public LocalForm localEntropy() {
        if (law.shareNeverFailing() > 0) {
            return LocalForm.only(Double.NaN);
        }
        EntropyRule rule = new EntropyRule(law, law::logDensity);
        return new LocalForm(rule.entropy(), other -> rule.entropyOf(other::logDensity));
    }
}
