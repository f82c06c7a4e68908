package io.lifetest.inference.bayes.sampling;

import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.numerics.Interruption;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The draws of several chains, with the diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). */
record ChainRun(String sampler, Trace draws, Moves moves) implements SamplerRun {
    private static final int SHORTEST = 8;

    /** What the chains' own moves show about whether they explored the posterior. */
    interface Moves {
        boolean areSound();

        /** Returns whether they went so wrong that no figure should be shown. */
        default boolean areHopeless() {
            return false;
        }

        void report(Fit.Builder fit);
    }

    /** Joins each chain's values, which are all the family's for one draw after another. */
    static ChainRun of(String sampler, int width, List<double[]> chains, Moves moves) {
        double[] values = chains.stream().flatMapToDouble(Arrays::stream).toArray();
        double[] weights = new double[values.length / width];
        Arrays.fill(weights, 1.0 / weights.length);
        return new ChainRun(sampler, new Trace(values, weights, chains.size()), moves);
    }

    static int lengthOfEach(int draws, int chains) {
        return Math.max(SHORTEST, (draws + chains - 1) / chains);
    }

    @Override
    public double errorOfMean(double[] values) {
        return new SplitChains(values, draws.chains()).errorOfMean();
    }

    @Override
    public OptionalDouble rHat(double[] values) {
        double median = values[Ordering.ascending(values)[values.length / 2]];
        double[] folded =
                Arrays.stream(values).map(value -> Math.abs(value - median)).toArray();
        return Stream.of(values, folded)
                .mapToDouble(series -> new SplitChains(normalScores(series), draws.chains()).rHat())
                .filter(rHat -> !Double.isNaN(rHat))
                .max();
    }

    @Override
    public boolean isSound() {
        return moves.areSound();
    }

    @Override
    public boolean isHopeless() {
        return moves.areHopeless();
    }

    @Override
    public void report(Fit.Builder fit) {
        fit.diagnostic(new Diagnostic("draws", "Draws", draws.size()))
                .diagnostic(new Diagnostic("chains", "Chains", draws.chains()));
        moves.report(fit);
    }

    /** Tied values, which rejections make common, share their mean rank. */
    private static double[] normalScores(double[] values) {
        Interruption.check();
        int[] order = Ordering.ascending(values);
        double[] scores = new double[values.length];
        for (int from = 0, to = 1; from < order.length; from = to++) {
            while (to < order.length && values[order[to]] == values[order[from]]) {
                to++;
            }
            double score =
                    -Math.sqrt(2) * InverseErfc.value(2 * ((from + to + 1) / 2.0 - 0.375) / (values.length + 0.25));
            for (int i = from; i < to; i++) {
                scores[order[i]] = score;
            }
        }
        return scores;
    }
}
