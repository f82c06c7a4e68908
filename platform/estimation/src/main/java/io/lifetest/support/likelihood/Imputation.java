package io.lifetest.support.likelihood;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.LogSpace;

/**
 * EM's E-step: each censored unit is spread over the times at which it could have failed. The nodes are those of the
 * tanh-sinh rule in conditional probability, which Commons Math lacks; a Gauss rule converges slowly here, since log
 * densities are singular at both ends.
 */
record Imputation(double spacing) {
    private static final double FOR_EVER = 1e300;

    /** Beyond this the weights are below 1e-17. */
    private static final double HALF_WIDTH = 3.3;

    /** Returns weighted exact times whose log-likelihood is the complete data's, expected under the law. */
    Sample complete(Sample sample, Law law) {
        Sample.Builder complete = Sample.builder();
        for (Observation row : sample.observations()) {
            if (row.kind() == Observation.Kind.EXACT) {
                complete.add(row);
            } else {
                spread(row, law.inGroup(row.group()), complete);
            }
        }
        return complete.build();
    }

    private void spread(Observation row, Law law, Sample.Builder complete) {
        double start = -law.logSurvival(row.survivedTo());
        double logPassing = law.logSurvival(Math.min(row.upper(), FOR_EVER)) + start;
        logPassing = Double.isNaN(logPassing) ? Double.NEGATIVE_INFINITY : logPassing;
        // A law may leave some units alive for good, and those have no time to be spread over.
        double lasting = row.isFailure() || !(logPassing > -40) ? 0 : Math.exp(logPassing);
        if (lasting > 0) {
            complete.add(row.withTimes(FOR_EVER, Double.POSITIVE_INFINITY).times(row.weight() * lasting));
        }
        double logChanceOfCause = law.logChanceOfCause(row);
        int eachSide = (int) (HALF_WIDTH / spacing);
        for (int k = -eachSide; k <= eachSide; k++) {
            double logit = Math.PI * Math.sinh(k * spacing);
            double weight = spacing * Math.PI * Math.cosh(k * spacing) / (2 + 2 * Math.cosh(logit));
            double extra = LogSpace.log1pExp(logit) - LogSpace.log1pExp(logit + logPassing);
            double time = Math.max(row.survivedTo(), law.timeAtCumulativeHazard(start + extra));
            if (Double.isFinite(law.logDensity(time))) {
                Observation failure = row.withTimes(time, time);
                // A known cause makes the times at which it is strong more likely.
                double tilt = Math.exp(law.logChanceOfCause(failure) - logChanceOfCause);
                complete.add(failure.times(row.weight() * (1 - lasting) * weight * (Double.isFinite(tilt) ? tilt : 0)));
            }
        }
    }
}
