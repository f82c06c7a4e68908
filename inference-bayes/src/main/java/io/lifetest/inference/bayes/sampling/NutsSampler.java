package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Mode;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.numerics.Replicates;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Several no-U-turn chains, run at once. They share a metric, which is refitted only while all of them wait. */
public final class NutsSampler implements Sampler {
    static final double MOST_CAUTIOUS = 0.99;

    private static final int WINDOWS = 4;
    private static final int FIRST_RUN = 4000;

    /** A smooth posterior needs about 5 leapfrog steps for each effective draw; the budget allows this many. */
    private static final double STEPS_PER_EFFECTIVE_DRAW = 100;

    private static final double LEAST_BUDGET = 5e5;
    private static final double MOST_BUDGET = 2e7;

    /** Over all draws and parameters; it bounds the memory. */
    private static final double MOST_VALUES = 8e6;

    private final Posterior posterior;
    private final Tuning tuning;
    private final List<NutsChain> chains;
    private Metric metric;
    private double acceptance;
    private int kept;

    /** The leapfrog steps that the draws since the last burn-in may take. */
    private double budget;

    /**
     * What a user may choose.
     *
     * @param acceptance the mean acceptance to tune the step size to
     * @param depth the most times that a trajectory is doubled
     */
    public record Tuning(int chains, int burnIn, double acceptance, int depth) {}

    /** Burns the chains in. */
    public NutsSampler(PosteriorModes posteriorModes, Tuning tuning, long seed) {
        this.posterior = posteriorModes.posterior();
        this.tuning = tuning;
        this.acceptance = tuning.acceptance();
        List<Mode> modes = posteriorModes.modes();
        this.metric = Metric.at(modes.get(0));
        this.chains = IntStream.range(0, tuning.chains())
                .mapToObj(i -> new NutsChain(
                        posteriorModes,
                        modes.get(i % modes.size()),
                        metric,
                        tuning.depth(),
                        Replicates.stream(seed, -1 - i)))
                .toList();
        burnIn();
    }

    @Override
    public SamplerRun draw(int count) {
        int each = ChainRun.lengthOfEach(count, chains.size());
        kept = each * chains.size();
        List<double[]> values =
                chains.parallelStream().map(chain -> chain.extendTo(each)).toList();
        return ChainRun.of("no-U-turn sampler", posterior.width(), values, moves());
    }

    /** The first run is short, since later ones add to it and it may show that the steps are too long. */
    @Override
    public SamplerRun aimAt(double precision) {
        budget = Math.max(LEAST_BUDGET, Math.min(MOST_BUDGET, STEPS_PER_EFFECTIVE_DRAW / (precision * precision)));
        return draw((int) Math.max(1000, Math.min(FIRST_RUN, 1.6 / (precision * precision))));
    }

    /** More draws do not cure divergences, so after those it starts again with shorter steps. */
    @Override
    public Optional<SamplerRun> improve(double factor) {
        NutsMoves moves = moves();
        double affordable = Math.min(MOST_VALUES / posterior.width(), kept * budget / moves.steps());
        if (!moves.areSound() && acceptance < MOST_CAUTIOUS && moves.steps() * FIRST_RUN / kept < budget / 4) {
            budget = Math.max(budget / 2, budget - moves.steps());
            acceptance = acceptance < 0.95 ? 0.95 : MOST_CAUTIOUS;
            burnIn();
            return Optional.of(draw(Math.min(kept, FIRST_RUN)));
        }
        if (factor <= 1 || moves.areHopeless() || affordable < 1.1 * kept) {
            return Optional.empty();
        }
        return Optional.of(draw((int) Math.min(affordable, kept * Math.max(1.2, Math.min(8, 1.05 * factor * factor)))));
    }

    /** Tunes the step sizes throughout, and refits the metric after each window but the last. */
    private void burnIn() {
        int length = tuning.burnIn() / WINDOWS;
        for (int window = 1; window <= WINDOWS; window++) {
            List<double[]> visited = chains.parallelStream()
                    .flatMap(chain -> chain.tune(metric, acceptance, length).stream()
                            // The way in from a scattered start says nothing of the posterior's shape.
                            .skip(length / 10))
                    .toList();
            metric = window < WINDOWS ? metric.refit(visited) : metric;
        }
    }

    private NutsMoves moves() {
        return new NutsMoves(chains.stream().map(NutsChain::moves).toList(), acceptance);
    }
}
