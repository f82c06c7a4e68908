package io.lifetest.inference.mle;

import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.UnderstandsFeatures;
import io.lifetest.numerics.LogSpace;
import io.lifetest.support.estimation.CriterionEstimator;
import io.lifetest.support.estimation.FitCriterion;
import io.lifetest.support.estimation.HazardTerms;
import io.lifetest.support.estimation.OrderedFailures;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/** An estimator that brings a law near to where the ranks put its failures, within each level. */
abstract class MinimumDistance extends CriterionEstimator implements UnderstandsFeatures {
    /** What one failure adds to a distance, given the cumulative hazard at its time. */
    interface Terms {
        HazardTerms.Term at(int failure, double hazard);
    }

    MinimumDistance(String id, String summary, FitCriterion distance) {
        super(id, summary, distance);
    }

    MinimumDistance(String id, String summary, String distance, Function<OrderedFailures, Terms> terms) {
        this(
                id,
                summary,
                FitCriterion.distanceOfHazards(
                        distance,
                        sample -> OrderedFailures.of(sample, id).stream()
                                .<HazardTerms>map(level -> new Level(level, terms.apply(level)))
                                .toList()));
    }

    @Override
    public final Set<DataFeature> features() {
        return Set.of(DataFeature.GROUPS);
    }

    /** Returns the weighted squared gaps between the cdf and some shares. */
    static Terms squares(double[] shares, IntToDoubleFunction weights) {
        return (i, hazard) -> {
            double cdf = -LogSpace.expm1(-hazard);
            double gap = cdf - shares[i];
            double weight = weights.applyAsDouble(i);
            return new HazardTerms.Term(
                    weight * gap * gap, 2 * weight * (1 - cdf) * gap, 2 * weight * (1 - cdf) * (1 - cdf - gap));
        };
    }

    private record Level(OrderedFailures failures, Terms terms) implements HazardTerms {
        @Override
        public int group() {
            return failures.group();
        }

        @Override
        public double[] times() {
            return failures.times();
        }

        @Override
        public Term at(int place, double cumulativeHazard) {
            return terms.at(place, cumulativeHazard);
        }
    }
}
