package io.lifetest.inference.bayes.posterior;

import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Summit;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;

/** A local maximum of a posterior, with the covariance of its normal approximation. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Mode(Climb top, double[][] covariance) {
    /** A mode on a kink has no curvature to go by; the samplers adapt from a guess. */
    static Mode at(Posterior posterior, Summit summit) {
        double[][] guess = MatrixUtils.createRealIdentityMatrix(posterior.size())
                .scalarMultiply(0.1)
                .getData();
        return new Mode(
                new Climb(summit.point(), summit.value(), Climb.Ending.PEAK),
                posterior.expand(summit.point()).covariance().orElse(guess));
    }

    /** Returns a first step for a walk along an axis. */
    double stride(int axis) {
        return Math.min(1, 1.5 * Math.sqrt(covariance[axis][axis]));
    }

    boolean holds(double[] point) {
        return IntStream.range(0, point.length).allMatch(i -> Math.abs(point[i] - top.point()[i]) < 0.3 * stride(i));
    }
}
