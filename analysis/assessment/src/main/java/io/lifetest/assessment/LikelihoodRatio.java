package io.lifetest.assessment;

import io.lifetest.api.fit.Fit;
import io.lifetest.structures.Nesting;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apiguardian.api.API;

/**
 * The test of one model against a wider one that holds it.
 *
 * @param statistic twice the gain in log-likelihood
 * @param isOnBoundary whether the narrower lies at an edge of the wider, where the χ² law does not hold
 * @param simulated the p-value from simulated tests, in that case
 */
@API(status = API.Status.EXPERIMENTAL)
public record LikelihoodRatio(
        Candidate narrower,
        Candidate wider,
        double statistic,
        int degreesOfFreedom,
        boolean isOnBoundary,
        OptionalDouble simulated) {
    static LikelihoodRatio of(Candidate narrower, Candidate wider) {
        return new LikelihoodRatio(
                narrower,
                wider,
                2
                        * (wider.fit().logLikelihood().orElseThrow()
                                - narrower.fit().logLikelihood().orElseThrow()),
                wider.freeParameters() - narrower.freeParameters(),
                false,
                OptionalDouble.empty());
    }

    LikelihoodRatio onBoundary(OptionalDouble pValue) {
        return new LikelihoodRatio(narrower, wider, statistic, degreesOfFreedom, true, pValue);
    }

    /** Returns a test for each nested pair. */
    static List<LikelihoodRatio> among(List<Candidate> candidates) {
        List<Candidate> bySize = candidates.stream()
                .sorted(Comparator.comparingInt(Candidate::freeParameters))
                .toList();
        return bySize.stream()
                .flatMap(narrower -> bySize.stream()
                        .filter(wider -> Nesting.holds(
                                narrower.fit().request().model(),
                                wider.fit().request().model()))
                        .map(wider -> of(narrower, wider)))
                .toList();
    }

    /**
     * Returns the χ² tail, or on a boundary the simulated one. There is none if the narrower model has no maximum, if a threshold moves with an effect, or if the search
     * left the wider model below the narrower.
     */
    public OptionalDouble pValue() {
        if (isOnBoundary) {
            return simulated;
        }
        boolean isRegular =
                narrower.fit().status() == Fit.Status.CONVERGED && !wider.fit().isOnMovingThreshold();
        return isRegular && statistic > -1e-3
                ? OptionalDouble.of(RegularizedGamma.Q.value(degreesOfFreedom / 2.0, Math.max(0, statistic) / 2))
                : OptionalDouble.empty();
    }
}
