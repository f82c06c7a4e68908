package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Mode;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** One chain of no-U-turn transitions. It keeps the draws that it has made since it was last tuned. */
final class NutsChain {
    private final Posterior posterior;
    private final RandomGenerator random;
    private final int mostDoublings;
    private final Optional<ModeJump> jumps;
    private Hamiltonian hamiltonian;
    private Hamiltonian.State state;
    private double stepSize;
    private double[] values = {};
    private TrajectoryTally tally = new TrajectoryTally();

    NutsChain(PosteriorModes posteriorModes, Mode mode, Metric metric, int mostDoublings, RandomGenerator random) {
        this.posterior = posteriorModes.posterior();
        this.random = random;
        this.mostDoublings = mostDoublings;
        this.jumps = ModeJump.among(posteriorModes);
        this.hamiltonian = new Hamiltonian(posterior, metric);
        this.state = hamiltonian.at(Proposal.scatteredStart(posterior, mode, random));
        // This suits a normal law that the metric fits.
        this.stepSize = 1.3 * Math.pow(posterior.size(), -0.25);
    }

    /** Tunes the step size to a metric and a mean acceptance, and returns the points that it visited. */
    List<double[]> tune(Metric metric, double acceptance, int length) {
        hamiltonian = new Hamiltonian(posterior, metric);
        state = hamiltonian.at(state.point());
        DualAveraging averaging = new DualAveraging(stepSize, acceptance);
        List<double[]> visited = new ArrayList<>();
        for (int n = 0; n < length; n++) {
            stepSize = averaging.next(iterate().acceptance());
            visited.add(state.point());
        }
        stepSize = averaging.settled();
        values = new double[0];
        tally = new TrajectoryTally();
        return visited;
    }

    /** Runs on to a length, and returns all the family's parameter values for each draw in turn. */
    double[] extendTo(int length) {
        int width = posterior.width();
        values = Arrays.copyOf(values, length * width);
        for (int draw = tally.count(); draw < length; draw++) {
            tally.add(iterate());
            System.arraycopy(posterior.values(state.point()), 0, values, draw * width, width);
        }
        return values;
    }

    NutsMoves.OfChain moves() {
        return tally.summary(stepSize);
    }

    private Trajectory iterate() {
        Trajectory trajectory = new Trajectory(hamiltonian, state, stepSize, mostDoublings, random);
        state = trajectory.chosen();
        jumps.flatMap(jump -> jump.from(state.point(), state.height(), random))
                .ifPresent(landing -> state = hamiltonian.at(landing));
        return trajectory;
    }
}
