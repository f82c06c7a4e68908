package io.lifetest.inference.bayes.sampling;

import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.inference.bayes.posterior.BayesWarning;
import io.lifetest.numerics.HeavyTail;
import io.lifetest.numerics.search.Vectors;
import java.util.OptionalDouble;

/**
 * Importance draws.
 *
 * @param ends where the draws of each scramble end
 * @param proposed the number of draws, counting those of no weight
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ImportanceRun(Trace draws, int[] ends, int proposed, double efficiency, HeavyTail weights)
        implements SamplerRun {
    @Override
    public String sampler() {
        return "importance sampling on scrambled Sobol points";
    }

    @Override
    public double errorOfMean(double[] values) {
        double[] deviations = new double[ends.length];
        double[] shares = new double[ends.length];
        for (int stream = 0, n = 0; stream < ends.length; stream++) {
            double sum = 0;
            double share = 0;
            for (; n < ends[stream]; n++) {
                sum += draws.weight(n) * values[n];
                share += draws.weight(n);
            }
            deviations[stream] = sum;
            shares[stream] = share;
        }
        Vectors.add(deviations, -Vectors.sum(deviations), shares);
        return Math.sqrt(Vectors.dot(deviations, deviations) * deviations.length / (deviations.length - 1));
    }

    @Override
    public OptionalDouble rHat(double[] values) {
        return OptionalDouble.empty();
    }

    @Override
    public boolean isSound() {
        return !weights.isDominated() && efficiency > 0.01;
    }

    @Override
    public void report(Fit.Builder fit) {
        fit.diagnostic(new Diagnostic("draws", "Draws", proposed))
                .diagnostic(new Diagnostic("weightEfficiency", "Efficiency of the weights", efficiency))
                .diagnostic(new Diagnostic("paretoK", "Pareto k of the weights", weights.shape()));
        if (!isSound()) {
            fit.warn(BayesWarning.UNEVEN_WEIGHTS.of(
                    "A few draws carry too much of the weight (Pareto k " + Text.number(weights.shape(), 2)
                            + "), so the figures and their errors cannot be trusted; use ",
                    Message.option("method", "bayes"),
                    " or ",
                    Message.option("method", "metropolis"),
                    "."));
        }
    }
}
