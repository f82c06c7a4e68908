package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A Metropolis–Hastings move to the neighbourhood of any mode, since local moves never cross the valleys between them. */
record ModeJump(Posterior posterior, Proposal proposal) {
    /** Gives nothing if there is only one mode. */
    static Optional<ModeJump> among(PosteriorModes found) {
        return found.modes().size() > 1
                ? Optional.of(new ModeJump(found.posterior(), Proposal.on(found.modes())))
                : Optional.empty();
    }

    /** Returns where the chain lands, if the move from a point with this log density is accepted. */
    Optional<double[]> from(double[] point, double height, RandomGenerator random) {
        double[] trial = proposal.draw(random);
        double[] densities = proposal.logDensities(Chain.columns(point, trial));
        return posterior.value(trial) - height + (densities[0] - densities[1]) > -random.nextExponential()
                ? Optional.of(trial)
                : Optional.empty();
    }
}
