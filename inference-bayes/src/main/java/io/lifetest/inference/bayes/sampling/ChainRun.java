package io.lifetest.inference.bayes.sampling;

import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.Fit;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The draws of several chains, with the diagnostics of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). */
record ChainRun(String sampler, Draws draws, int thinning, List<Double> acceptances) implements SamplerRun {
    static final int SHORTEST = 8;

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
        return acceptances.stream().allMatch(rate -> rate > 0.05 && rate < 0.9);
    }

    @Override
    public void report(Fit.Builder fit) {
        fit.diagnostic(new Diagnostic("draws", "Draws", draws.size()))
                .diagnostic(new Diagnostic("chains", "Chains", draws.chains()))
                .diagnostic(new Diagnostic("thinning", "Iterations for each draw", thinning))
                .diagnostic(new Diagnostic(
                        "lowestAcceptance", "Acceptance rate, lowest chain", Collections.min(acceptances)))
                .diagnostic(new Diagnostic(
                        "highestAcceptance", "Acceptance rate, highest chain", Collections.max(acceptances)));
        if (!isSound()) {
            fit.warn(
                    "poor-acceptance",
                    "A chain accepted almost none or almost all of its moves, so it explores slowly;"
                            + " lengthen the burn-in, or use the method bayes.");
        }
    }

    /** Tied values, which rejections make common, share their mean rank. */
    private static double[] normalScores(double[] values) {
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
