package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.sampling.Hamiltonian.State;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.search.Vectors;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * One transition of the no-U-turn sampler of Hoffman and Gelman (2014), in Betancourt's (2017) multinomial form. A path is
 * doubled, forward or back at random, until its ends approach each other, and a state is chosen from it by its density.
 */
final class Trajectory {
    /** An error in the energy that only a runaway integrator makes. */
    private static final double DIVERGENT = 1000;

    private final Hamiltonian hamiltonian;
    private final RandomGenerator random;
    private final double startEnergy;
    private State chosen;
    private Ending ending = Ending.U_TURN;
    private int steps;
    private double acceptances;

    enum Ending {
        U_TURN,
        /** It met an edge that the posterior really has, which biases nothing. */
        WALL,
        DIVERGENCE,
        DEPTH_LIMIT
    }

    /** Successive states, from the first that was reached to the last, with the sum of their momenta and one chosen. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Path(State first, State last, double[] momentum, double logWeight, State chosen) {
        Path reversed() {
            return new Path(last, first, momentum, logWeight, chosen);
        }
    }

    /** Runs the transition from a state whose momentum is then drawn afresh. */
    Trajectory(Hamiltonian hamiltonian, State from, double stepSize, int mostDoublings, RandomGenerator random) {
        this.hamiltonian = hamiltonian;
        this.random = random;
        double[] momentum = new double[from.point().length];
        for (int j = 0; j < momentum.length; j++) {
            momentum[j] = random.nextGaussian();
        }
        this.chosen = from.with(momentum);
        this.startEnergy = chosen.energy();
        grow(stepSize, mostDoublings);
    }

    State chosen() {
        return chosen;
    }

    Ending ending() {
        return ending;
    }

    int steps() {
        return steps;
    }

    /** Returns the mean chance that Metropolis would accept a state. A wall counts only if the first step met it. */
    double acceptance() {
        return acceptances / (ending == Ending.WALL ? Math.max(1, steps - 1) : steps);
    }

    private void grow(double stepSize, int mostDoublings) {
        Path path = new Path(chosen, chosen, chosen.momentum(), 0, chosen);
        double step = stepSize;
        for (int depth = 0; depth < mostDoublings; depth++) {
            if (random.nextBoolean()) {
                path = path.reversed();
                step = -step;
            }
            Optional<Path> more = extension(path.last(), step, depth);
            if (more.isEmpty()) {
                return;
            }
            // Favouring the new half carries the chain further, and leaves its law the same.
            if (more.get().logWeight() - path.logWeight() > -random.nextExponential()) {
                chosen = more.get().chosen();
            }
            if (turnsBack(path, more.get())) {
                return;
            }
            path = joined(path, more.get());
        }
        ending = Ending.DEPTH_LIMIT;
    }

    /** Returns the next 2^depth states, unless any half, quarter and so on of them would itself have stopped. */
    private Optional<Path> extension(State from, double step, int depth) {
        if (depth == 0) {
            return single(hamiltonian.leap(from, step));
        }
        return extension(from, step, depth - 1)
                .flatMap(near -> extension(near.last(), step, depth - 1)
                        .filter(far -> !turnsBack(near, far))
                        .map(far -> joined(near, far)));
    }

    private Optional<Path> single(State state) {
        steps++;
        double logWeight = startEnergy - state.energy();
        if (!(logWeight > -DIVERGENT)) {
            boolean isWall = state.height() == Double.NEGATIVE_INFINITY
                    && hamiltonian.posterior().isWalledOff(state.point());
            ending = isWall ? Ending.WALL : Ending.DIVERGENCE;
            return Optional.empty();
        }
        acceptances += Math.exp(Math.min(0, logWeight));
        return Optional.of(new Path(state, state, state.momentum(), logWeight, state));
    }

    private Path joined(Path near, Path far) {
        double logWeight = LogSpace.logSumExp(near.logWeight(), far.logWeight());
        return new Path(
                near.first(),
                far.last(),
                Vectors.plus(near.momentum(), 1, far.momentum()),
                logWeight,
                far.logWeight() - logWeight > -random.nextExponential() ? far.chosen() : near.chosen());
    }

    /** Each half is also tried with one state of the other, since a whole orbit's ends can hide that it has turned. */
    private static boolean turnsBack(Path near, Path far) {
        return opposes(near.first(), far.last(), near.momentum(), far.momentum())
                || opposes(
                        near.first(), far.first(), near.momentum(), far.first().momentum())
                || opposes(near.last(), far.last(), near.last().momentum(), far.momentum());
    }

    private static boolean opposes(State one, State other, double[] part, double[] rest) {
        return Vectors.dot(one.momentum(), part) + Vectors.dot(one.momentum(), rest) <= 0
                || Vectors.dot(other.momentum(), part) + Vectors.dot(other.momentum(), rest) <= 0;
    }
}
