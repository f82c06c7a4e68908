package io.lifetest.inference.mle;

import io.lifetest.numerics.LogSpace;
import io.lifetest.support.estimation.HazardTerms;

/** The minimum Anderson–Darling distance, up to a constant. Under censoring it is weighted as {@link CramerVonMises} is. */
public final class AndersonDarling extends MinimumDistance {
    public AndersonDarling() {
        super("anderson-darling", "The minimum Anderson-Darling distance", "Anderson-Darling distance", failures -> {
            double[] masses = failures.masses();
            double[] shares = failures.midSteps();
            return (i, hazard) -> {
                double odds = 1 / LogSpace.expm1(hazard);
                double weight = 2 * masses[i];
                return new HazardTerms.Term(
                        weight * ((1 - shares[i]) * hazard - shares[i] * LogSpace.log1mExp(-hazard)),
                        weight * (1 - shares[i] - shares[i] * odds),
                        weight * shares[i] * odds * (1 + odds));
            };
        });
    }
}
