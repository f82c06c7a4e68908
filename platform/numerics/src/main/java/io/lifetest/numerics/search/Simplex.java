package io.lifetest.numerics.search;

import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Nelder and Mead's method, which goes on from where Newton's has stalled on a kink. */
final class Simplex {
    private Simplex() {}

    /** Ends as stalled if the simplex closes, since that proves no peak, and else as exhausted. */
    static Climb climb(Objective objective, Climb stalled) {
        try {
            PointValuePair top = new SimplexOptimizer(-1, 1e-9)
                    .optimize(
                            new MaxEval(2000),
                            new ObjectiveFunction(point -> orLowest(objective.value(point))),
                            GoalType.MAXIMIZE,
                            new InitialGuess(stalled.point()),
                            new NelderMeadSimplex(stalled.point().length, 0.05));
            return new Climb(top.getPoint(), top.getValue(), Climb.Ending.STALLED);
        } catch (TooManyEvaluationsException endless) {
            return new Climb(stalled.point(), stalled.value(), Climb.Ending.EXHAUSTED);
        }
    }

    private static double orLowest(double value) {
        return Double.isFinite(value) ? value : -Double.MAX_VALUE;
    }
}
