package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Mode;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** One random-walk Metropolis chain, which learns its step's shape and size during its burn-in and then keeps them. */
final class Chain {
    private static final int JUMP_EVERY = 10;

    private final Posterior posterior;
    private final RandomGenerator random;
    private final boolean oneAtATime;
    private final Optional<ModeJump> jumps;
    private final double[] logScales;
    private final double[][] directions;
    private StudentComponent shape;
    private double[] point;
    private double height;
    private long iterations;
    private long proposed;
    private long accepted;

    Chain(PosteriorModes posteriorModes, Mode mode, boolean oneAtATime, RandomGenerator random) {
        this.posterior = posteriorModes.posterior();
        this.random = random;
        this.oneAtATime = oneAtATime;
        this.jumps = ModeJump.among(posteriorModes);
        this.logScales = new double[oneAtATime ? posterior.size() : 1];
        Arrays.fill(logScales, Math.log(2.4 / Math.sqrt(oneAtATime ? 1 : posterior.size())));
        this.directions = new double[posterior.size()][];
        this.shape = Proposal.blobOn(mode);
        Arrays.setAll(directions, shape::direction);
        this.point = Proposal.scatteredStart(posterior, mode, random);
        this.height = posterior.value(point);
    }

    /** Refits the step's shape after each of the first three quarters, and its size throughout. */
    void burnIn(int length) {
        int stride = 1 + length / 40_000;
        for (int quarter = 0; quarter < 4 && length >= 4; quarter++) {
            double[][] visited = new double[length / 4 / stride][];
            for (int i = 0; i < visited.length * stride; i++) {
                iterate(2 / Math.pow(i + 20.0, 0.7));
                visited[i / stride] = point;
            }
            if (quarter < 3 && visited.length >= 50 * point.length) {
                shape = shape.refit(
                        columns(visited),
                        DoubleStream.generate(() -> 1).limit(visited.length).toArray());
                Arrays.setAll(directions, shape::direction);
            }
        }
        proposed = 0;
        accepted = 0;
    }

    /** Returns all the family's parameter values for each kept draw in turn. */
    double[] run(int kept, int thinning) {
        int width = posterior.width();
        double[] values = new double[kept * width];
        for (int draw = 0; draw < kept; draw++) {
            for (int i = 0; i < thinning; i++) {
                iterate(0);
            }
            System.arraycopy(posterior.values(point), 0, values, draw * width, width);
        }
        return values;
    }

    double acceptance() {
        return (double) accepted / proposed;
    }

    private void iterate(double learningRate) {
        double ideal = oneAtATime ? 0.44 : 0.234 + 0.206 / point.length;
        for (int block = 0; block < logScales.length; block++) {
            double[] trial = point;
            for (int j = block; j < (oneAtATime ? block + 1 : directions.length); j++) {
                trial = Vectors.plus(trial, Math.exp(logScales[block]) * random.nextGaussian(), directions[j]);
            }
            int moved = moveTo(trial) ? 1 : 0;
            logScales[block] += learningRate * (moved - ideal);
            proposed++;
            accepted += moved;
        }
        if (jumps.isPresent() && ++iterations % JUMP_EVERY == 0) {
            jumps.get().from(point, height, random).ifPresent(landing -> {
                point = landing;
                height = posterior.value(landing);
            });
        }
    }

    private boolean moveTo(double[] trial) {
        double reached = posterior.value(trial);
        if (!(reached - height > -random.nextExponential())) {
            return false;
        }
        point = trial;
        height = reached;
        return true;
    }

    static double[][] columns(double[]... points) {
        double[][] columns = new double[points[0].length][];
        Arrays.setAll(columns, axis -> Vectors.column(points, axis));
        return columns;
    }
}
