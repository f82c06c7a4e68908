package io.lifetest.prediction;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.Target;
import io.lifetest.numerics.HeavyTail;
import java.util.Arrays;
import java.util.Optional;

/**
 * A predictive mean, or why there is none to give.
 *
 * @param value NaN if there is none
 */
record PredictiveMean(double value, Optional<Doubt> doubt) {
    /** Draws without a mean are set aside if they weigh less than this. */
    private static final double NEGLIGIBLE = 1e-6;

    /** What can be wrong with a mean. Each message completes "For 3 of the 10 predictions …". */
    enum Doubt {
        INFINITE(CommonWarning.INFINITE_MEAN, "the mean does not exist, because the tail is too heavy"),
        STRICTLY_INFINITE(
                CommonWarning.INFINITE_MEAN,
                "the mean strictly does not exist; the figure leaves out the part of the posterior, under a millionth, where it is infinite"),
        AT_BOUNDARY(
                CommonWarning.INFINITE_MEAN,
                "the mean is infinite or cannot be determined in the limiting model, because it rests on the far tail"),
        DOMINATED(
                CommonWarning.UNSTABLE_MEAN,
                "a few extreme draws dominate the mean, so it may not exist; it is not shown where one draw makes a quarter of it");

        final CommonWarning kind;
        final String message;

        Doubt(CommonWarning kind, String message) {
            this.kind = kind;
            this.message = message;
        }
    }

    /** Takes the target's distribution under the same laws. */
    static PredictiveMean of(Target target, Predictive predictive, LawEnsemble laws, boolean atBoundary) {
        double meanless = laws.meanless(target.tailPower());
        if (meanless > NEGLIGIBLE) {
            return none(Doubt.INFINITE);
        }
        if (predictive instanceof CountMixture count) {
            return new PredictiveMean(count.mean(), Optional.empty());
        }
        PredictiveMean mean;
        if (!(target instanceof HazardTarget timed)) {
            SimulatedPredictive runs = (SimulatedPredictive) predictive;
            mean = runs.chance() < 1 ? new PredictiveMean(Double.NaN, Optional.empty()) : ofTerms(runs.terms());
        } else if (laws.size() == 1) {
            mean = underOneLaw(timed, laws, atBoundary);
        } else {
            mean = ofTerms(new MeanTerms(timed, (TimeMixture) predictive, laws).all());
        }
        return meanless > 0 && mean.doubt().isEmpty()
                ? new PredictiveMean(mean.value(), Optional.of(Doubt.STRICTLY_INFINITE))
                : mean;
    }

    private static PredictiveMean underOneLaw(HazardTarget target, LawEnsemble laws, boolean atBoundary) {
        ConditionalMean rule = new ConditionalMean(target, 1e-280);
        ConditionalHazard conditionalHazard = laws.conditionalHazard(0, target.survivedTo());
        double mean = rule.precisely(conditionalHazard, laws.tailIndex(0));
        if (!Double.isFinite(mean)) {
            return none(Doubt.INFINITE);
        }
        // A boundary fit's law only nears the limit, and parts from it in the far tail.
        return atBoundary
                        && mean - rule.upTo(target.extraHazardExceeded(1e-5), conditionalHazard) > 0.03 * Math.abs(mean)
                ? none(Doubt.AT_BOUNDARY)
                : new PredictiveMean(mean, Optional.empty());
    }

    private static PredictiveMean ofTerms(double[] terms) {
        double sum = Arrays.stream(terms).sum();
        if (!Double.isFinite(sum)) {
            return none(Doubt.INFINITE);
        }
        HeavyTail tail = HeavyTail.of(Arrays.stream(terms).map(Math::abs).toArray());
        return new PredictiveMean(
                tail.isOverwhelmed() ? Double.NaN : sum,
                Optional.of(Doubt.DOMINATED).filter(doubt -> tail.isDominated()));
    }

    private static PredictiveMean none(Doubt why) {
        return new PredictiveMean(Double.NaN, Optional.of(why));
    }
}
