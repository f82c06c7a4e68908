package io.lifetest.inference.bayes.sampling;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.numerics.Replicates;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Adaptive importance sampling on randomised quasi-Monte Carlo points. */
public final class ImportanceSampler implements Sampler {
    /** Independent scrambles, whose disagreement measures the error. */
    private static final int STREAMS = 16;

    private static final int MOST_DRAWS = 1 << 20;
    private static final int MOST_ROUNDS = 8;

    /** Weights of this efficiency leave a refit little to gain. */
    private static final double EVEN_ENOUGH = 0.6;

    private final Posterior posterior;
    private final long seed;
    private Proposal proposal;
    private int batches;
    private int lastCount;

    public ImportanceSampler(PosteriorModes posteriorModes, long seed) {
        this.posterior = posteriorModes.posterior();
        this.seed = seed;
        if (posterior.size() >= ScrambledSobol.MOST_DIMENSIONS) {
            throw InputException.of(
                    "Importance sampling cannot cover " + posterior.size() + " parameters; use ",
                    Message.option("method", "nuts"),
                    ".");
        }
        proposal = Proposal.alongRidges(posteriorModes);
    }

    @Override
    public SamplerRun draw(int count) {
        lastCount = count;
        if (batches == 0) {
            // Tuning should not cost more than a short run itself.
            int trial = powerOfTwo(Math.max(128, Math.min(2048, count / 8))) * posterior.size();
            // The first proposal mostly serves, so a short run is its own trial.
            boolean isShort = count <= 4 * trial;
            WeightedPoints first = batch(isShort ? count : trial);
            if (isShort && first.efficiency() > EVEN_ENOUGH) {
                return first.toRun();
            }
            adapt(first, trial);
        }
        return batch(count).toRun();
    }

    /** Means would need far fewer draws than this, but the ends of intervals gain less from quasi-random points. */
    @Override
    public SamplerRun aimAt(double precision) {
        return draw(powerOfTwo(Math.max(256, 0.5 / (precision * precision))));
    }

    @Override
    public Optional<SamplerRun> improve(double factor) {
        if (lastCount >= MOST_DRAWS) {
            return Optional.empty();
        }
        int trial = Math.min(lastCount, 1 << 15);
        adapt(batch(trial), trial);
        return Optional.of(draw(powerOfTwo(lastCount * Math.max(2, Math.min(8, factor * factor)))));
    }

    /** Refits the proposal while that makes its weights more even. */
    private void adapt(WeightedPoints first, int count) {
        Proposal best = proposal;
        double bestEfficiency = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            WeightedPoints batch = round == 0 ? first : batch(count);
            double efficiency = batch.efficiency();
            boolean gained = efficiency > 1.1 * bestEfficiency;
            if (efficiency > bestEfficiency) {
                best = proposal;
                bestEfficiency = efficiency;
            }
            if (efficiency > EVEN_ENOUGH || efficiency == 0 || (!gained && bestEfficiency > 0.2)) {
                break;
            }
            proposal = proposal.refit(batch.points(), batch.clippedWeights());
        }
        proposal = best;
    }

    private WeightedPoints batch(int count) {
        List<ScrambledSobol> streams = new ArrayList<>();
        for (int stream = 0; stream < STREAMS; stream++) {
            streams.add(new ScrambledSobol(
                    posterior.size() + 1, Replicates.stream(seed, (long) STREAMS * batches + stream)));
        }
        batches++;
        return new WeightedPoints(posterior, proposal, streams, (count + STREAMS - 1) / STREAMS);
    }

    /** Sobol points are evenly spread only in such numbers. */
    private static int powerOfTwo(double least) {
        return Integer.highestOneBit(2 * (int) Math.min(MOST_DRAWS, Math.ceil(least)) - 1);
    }
}
