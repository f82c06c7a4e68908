package io.lifetest.expressions.typed;

import io.lifetest.api.model.Support;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.tape.Steps;
import io.lifetest.expressions.tape.Tape;
import io.lifetest.numerics.UnboundedAxis;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A time, and values of all the parameters, at which a guess at a formula's integral is tried. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TrialPoint(int trial, double time, double[] p) {
    private static final int TRIALS = 6;
    private static final double[] POSITIONS = {0.1, -1.3, 1.2, -4, 3, -15, 15, -60};

    /** Returns points far into both tails. There are none for a formula in pieces, since agreement on one piece says nothing of another. */
    static List<TrialPoint> allFor(Formula formula) {
        if (Arrays.stream(new Steps(List.of(formula.value)).nodes)
                .anyMatch(node -> node.op == Op.ABS || node.op == Op.SIGN)) {
            return List.of();
        }
        List<TrialPoint> points = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] p = FormulaValidator.values(formula.parameters(), 4 * trial);
            Support support = formula.support(p);
            UnboundedAxis axis = new UnboundedAxis(support.lower(), support.upper());
            for (double position : POSITIONS) {
                double time = axis.value(position);
                // Nearer to an end than this, the time itself is too coarse.
                if (Math.min(time - support.lower(), support.upper() - time) > 1e-5 * Math.abs(time)) {
                    points.add(new TrialPoint(trial, time, p));
                }
            }
        }
        return points;
    }

    /** Returns the value here of each of a tape's formulas. */
    double[] results(Tape tape) {
        return tape.allAt(time, p);
    }
}
