package io.lifetest.prediction;

import io.lifetest.api.predict.HazardTarget;
import io.lifetest.numerics.Resampling;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Each law's part of a predictive mean. Among many laws with light tails, a rule of three nodes places each, and the full rule
 * is taken for a sample of them to correct those all by one factor.
 */
final class MeanTerms {
    private static final int SAMPLE = 512;

    /** With a heavier tail than this, three nodes miss too much of a mean. */
    static final double LIGHT_TAIL = 8;

    /** The correction's standard error must be below this, or else every law gets the full rule. */
    private static final double TOLERANCE = 3e-4;

    /** Gauss and Hermite's three nodes, as normal probabilities, and their weights. */
    private static final double[] SHARES = {0.0416322583, 0.5, 0.9583677417};

    private static final double[] WEIGHTS = {1.0 / 6, 2.0 / 3, 1.0 / 6};

    private final HazardTarget target;
    private final TimeMixture mixture;
    private final LawEnsemble laws;
    private final ConditionalMean rule;
    private final double[] hazards;

    MeanTerms(HazardTarget target, TimeMixture mixture, LawEnsemble laws) {
        this.target = target;
        this.mixture = mixture;
        this.laws = laws;
        this.rule = new ConditionalMean(target, 1e-12);
        this.hazards = Arrays.stream(SHARES).map(target::extraHazard).toArray();
    }

    /** Leaves out the laws under which there is no mean. */
    double[] all() {
        int[] members = IntStream.range(0, laws.size())
                .filter(member -> laws.hasMean(member, target.tailPower()))
                .toArray();
        double[] terms = new double[members.length];
        if (members.length > 4 * SAMPLE) {
            Arrays.parallelSetAll(
                    terms, i -> laws.tailIndex(members[i]) * target.tailPower() > LIGHT_TAIL ? rough(members[i]) : 0);
        }
        double factor = correction(members, terms);
        Arrays.setAll(terms, i -> terms[i] > 0 && factor > 0 ? factor * terms[i] : full(members[i]));
        return terms;
    }

    /** Returns the full rule's sum over the rough one's, or NaN if a sample cannot tell that. */
    private double correction(int[] members, double[] rough) {
        double total = Vectors.sum(rough);
        if (!(total > 0 && Double.isFinite(total)) || Vectors.least(rough) < 0) {
            return Double.NaN;
        }
        double[] ratios = Arrays.stream(Resampling.systematic(rough.length, i -> rough[i] / total, SAMPLE))
                .mapToDouble(i -> full(members[i]) / rough[i])
                .toArray();
        double mean = Vectors.sum(ratios) / SAMPLE;
        double variance = Arrays.stream(ratios)
                        .map(ratio -> (ratio - mean) * (ratio - mean))
                        .sum()
                / SAMPLE;
        return Math.sqrt(variance / SAMPLE) < TOLERANCE ? mean : Double.NaN;
    }

    private double rough(int member) {
        double sum = 0;
        for (int node = 0; node < hazards.length; node++) {
            sum += WEIGHTS[node] * mixture.conditionalHazard(member).timeAt(hazards[node]);
        }
        return laws.weight(member) * sum;
    }

    private double full(int member) {
        return laws.weight(member) * rule.quickly(mixture.conditionalHazard(member), laws.tailIndex(member));
    }
}
