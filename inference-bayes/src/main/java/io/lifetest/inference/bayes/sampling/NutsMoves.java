package io.lifetest.inference.bayes.sampling;

import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.inference.bayes.posterior.BayesWarning;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How the trajectories of each no-U-turn chain went.
 *
 * @param target the mean acceptance that the step sizes were tuned to
 */
record NutsMoves(List<OfChain> chains, double target) implements ChainRun.Moves {
    /** A long run meets the odd divergence far out in a tail, where there is too little mass to move a figure. */
    private static final double FEW_DIVERGENCES = 2e-4;

    private static final double HOPELESS_DIVERGENCES = 0.1;
    private static final double FEW_DEPTH_HITS = 0.01;
    private static final double LEAST_BFMI = 0.3;

    /**
     * One chain's figures.
     *
     * @param bfmi the mean squared change in energy between draws, over the energy's variance
     */
    record OfChain(
            int draws, long steps, int divergences, int depthHits, double stepSize, double acceptance, double bfmi) {}

    double steps() {
        return over(OfChain::steps).getSum();
    }

    @Override
    public boolean areSound() {
        return perDraw(OfChain::divergences) <= FEW_DIVERGENCES;
    }

    @Override
    public boolean areHopeless() {
        return perDraw(OfChain::divergences) > HOPELESS_DIVERGENCES;
    }

    @Override
    public void report(Fit.Builder fit) {
        double divergences = over(OfChain::divergences).getSum();
        double depthHits = over(OfChain::depthHits).getSum();
        double bfmi = over(OfChain::bfmi).getMin();
        fit.diagnostic(new Diagnostic("divergences", "Divergences", divergences))
                .diagnostic(new Diagnostic("treeDepthHits", "Trajectories cut at the depth limit", depthHits))
                .diagnostic(new Diagnostic("eBfmi", "E-BFMI, lowest chain", bfmi))
                .diagnostic(new Diagnostic(
                        "stepSize", "Step size", over(OfChain::stepSize).getAverage()))
                .diagnostic(new Diagnostic("leapfrogSteps", "Leapfrog steps for each draw", perDraw(OfChain::steps)))
                .diagnostic(new Diagnostic(
                        "meanAcceptance",
                        "Mean acceptance",
                        over(OfChain::acceptance).getAverage()));
        String ofAll = " of " + Text.number(over(OfChain::draws).getSum()) + " trajectories ";
        if (!areSound()) {
            fit.warn(BayesWarning.DIVERGENCES.of(
                    Text.number(divergences) + ofAll
                            + "diverged, so the chains may miss a narrow part of the posterior and "
                            + (areHopeless() ? "there is no estimate; " : "the figures may be biased; "),
                    target < NutsSampler.MOST_CAUTIOUS
                            ? Message.of(
                                    "take shorter steps with ",
                                    Message.option("method", "nuts(acceptance=" + NutsSampler.MOST_CAUTIOUS + ")"),
                                    ".")
                            : Message.of(
                                    "use tighter priors or a simpler model, or compare with ",
                                    Message.option("method", "metropolis"),
                                    ".")));
        }
        if (perDraw(OfChain::depthHits) > FEW_DEPTH_HITS) {
            fit.warn(BayesWarning.TREE_DEPTH.of(
                    Text.number(depthHits) + ofAll + "were cut short, which slows the chains but does not bias them;"
                            + " raise depth in nuts, or fix a parameter that the data say little about."));
        }
        if (bfmi < LEAST_BFMI) {
            fit.warn(BayesWarning.LOW_BFMI.of(
                    "A chain moves slowly between the posterior's centre and its tails (E-BFMI " + Text.number(bfmi, 2)
                            + "), so intervals may be too short; use tighter priors or a simpler model."));
        }
    }

    private double perDraw(ToDoubleFunction<OfChain> figure) {
        return over(figure).getSum() / over(OfChain::draws).getSum();
    }

    private DoubleSummaryStatistics over(ToDoubleFunction<OfChain> figure) {
        return chains.stream().mapToDouble(figure).summaryStatistics();
    }
}
