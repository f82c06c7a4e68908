package io.lifetest.inference.bayes.sampling;

import org.apache.commons.math3.stat.descriptive.moment.SecondMoment;

/** Running totals over one chain's trajectories. */
final class TrajectoryTally {
    private final SecondMoment energies = new SecondMoment();
    private int count;
    private int divergences;
    private int depthHits;
    private long steps;
    private double acceptances;
    private double lastEnergy;
    private double squaredChanges;

    void add(Trajectory trajectory) {
        double energy = trajectory.chosen().energy();
        squaredChanges += count == 0 ? 0 : (energy - lastEnergy) * (energy - lastEnergy);
        lastEnergy = energy;
        energies.increment(energy);
        count++;
        steps += trajectory.steps();
        acceptances += trajectory.acceptance();
        divergences += trajectory.ending() == Trajectory.Ending.DIVERGENCE ? 1 : 0;
        depthHits += trajectory.ending() == Trajectory.Ending.DEPTH_LIMIT ? 1 : 0;
    }

    int count() {
        return count;
    }

    NutsMoves.OfChain summary(double stepSize) {
        return new NutsMoves.OfChain(
                count,
                steps,
                divergences,
                depthHits,
                stepSize,
                acceptances / count,
                squaredChanges / energies.getResult());
    }
}
