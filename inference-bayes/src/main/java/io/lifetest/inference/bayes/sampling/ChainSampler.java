package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.numerics.Replicates;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Several random-walk chains, run at once. */
public final class ChainSampler implements Sampler {
    private static final int MOST_THINNING = 100;
    private static final int MOST_KEPT = 100_000;

    private final Posterior posterior;
    private final boolean oneAtATime;
    private final List<Chain> chains;
    private int kept;
    private int thinning = 1;

    /**
     * Burns the chains in.
     *
     * @param oneAtATime whether to update along one direction after another, as Gibbs does, or along all at once
     */
    public ChainSampler(PosteriorModes posteriorModes, boolean oneAtATime, int count, int burnIn, long seed) {
        this.posterior = posteriorModes.posterior();
        this.oneAtATime = oneAtATime;
        this.chains = IntStream.range(0, count)
                .mapToObj(i -> new Chain(
                        posteriorModes,
                        posteriorModes.modes().get(i % posteriorModes.modes().size()),
                        oneAtATime,
                        Replicates.stream(seed, -1 - i)))
                .toList();
        chains.parallelStream().forEach(chain -> chain.burnIn(burnIn));
    }

    @Override
    public SamplerRun draw(int count) {
        kept = count;
        int each = ChainRun.lengthOfEach(count, chains.size());
        List<double[]> values =
                chains.parallelStream().map(chain -> chain.run(each, thinning)).toList();
        return ChainRun.of(
                oneAtATime ? "Metropolis within Gibbs" : "random-walk Metropolis",
                posterior.width(),
                values,
                new RandomWalkMoves(
                        thinning, chains.stream().map(Chain::acceptance).toList()));
    }

    /** Thinning bounds the memory and the cost of the quantities, while each kept draw is nearly independent. */
    @Override
    public SamplerRun aimAt(double precision) {
        thinning = (int) Math.max(1, Math.min(MOST_THINNING, 6.0 * effectiveDrawsFor(precision) / MOST_KEPT));
        return draw(keptFor(precision));
    }

    /** Returns the error left by chains that aim at a precision and spend their whole budget, given a short run's error. */
    public static double errorAtBudget(double precision, int iterations, double error) {
        double iterationsPerEffectiveDraw = iterations * error * error;
        return Math.sqrt(Math.max(1, iterationsPerEffectiveDraw / MOST_THINNING) / keptFor(precision));
    }

    @Override
    public Optional<SamplerRun> improve(double factor) {
        if (thinning == MOST_THINNING) {
            return Optional.empty();
        }
        thinning = (int) Math.min(MOST_THINNING, Math.ceil(thinning * Math.max(2, 1.7 * factor * factor)));
        return Optional.of(draw(kept));
    }

    private static double effectiveDrawsFor(double precision) {
        return 1.3 / (precision * precision);
    }

    private static int keptFor(double precision) {
        double effective = effectiveDrawsFor(precision);
        return (int) Math.max(1000, Math.min(Math.max(MOST_KEPT, Math.min(2 * effective, 4e6)), 10 * effective));
    }
}
