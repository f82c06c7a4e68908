package io.lifetest.expressions.tape;

import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.numerics.Replicates;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Formulas in one time, laid out as a list of steps. It is safe to share between threads. */
public final class Tape {
    private static final int ROUNDINGS = 16;

    private final Steps steps;
    private final double[] constants;
    private final ScalarSteps untimed;
    private final ScalarSteps timed;

    /** The places of the time, which a formula may hold both as positive and as real. */
    private final int[] times;

    public Tape(Node formula) {
        this(List.of(formula));
    }

    public Tape(List<Node> formulas) {
        steps = new Steps(formulas);
        constants = new double[steps.nodes.length];
        new ScalarSteps(steps, node -> !node.usesTime && !node.usesParameters).run(constants, constants);
        untimed = new ScalarSteps(steps, node -> !node.usesTime && node.usesParameters);
        timed = new ScalarSteps(steps, node -> node.usesTime && node.op != Op.TIME);
        times = IntStream.range(0, steps.nodes.length)
                .filter(place -> steps.nodes[place].op == Op.TIME)
                .toArray();
    }

    /** Returns the first formula's value. */
    public double at(double x, double[] p) {
        return boundTo(p).at(x);
    }

    /** Returns every formula's value. */
    public double[] allAt(double x, double[] p) {
        Bound bound = boundTo(p);
        bound.moveTo(x);
        return IntStream.range(0, steps.results.length)
                .mapToDouble(bound::result)
                .toArray();
    }

    /** Works out the steps that need no time, for a caller that has many times. */
    public Bound boundTo(double[] p) {
        return new Bound(p);
    }

    /** The tape at some parameter values. It serves one thread. */
    public final class Bound {
        private final double[] p;
        private final double[] values = constants.clone();

        private Bound(double[] p) {
            this.p = p;
            untimed.run(p, values);
        }

        /** Moves to a time, and returns the first formula's value. */
        public double at(double x) {
            moveTo(x);
            return result(0);
        }

        private void moveTo(double x) {
            for (int place : times) {
                values[place] = x;
            }
            timed.run(p, values);
        }

        /** Returns a formula's value at the latest time. */
        public double result(int formula) {
            return values[steps.results[formula]];
        }
    }

    /** Returns whether the first formula's value, a NaN too, owes nothing to overflow or underflow, and little to how its steps are rounded. */
    public boolean isReliableAt(double x, double[] p) {
        return isReliableAt(x, p, 1e-4);
    }

    /** Takes the relative error that rounding may cause. */
    public boolean isReliableAt(double x, double[] p, double tolerance) {
        Bound bound = boundTo(p);
        double value = bound.at(x);
        double[] plain = bound.values;
        if (Arrays.stream(plain).anyMatch(Double::isInfinite) || (Double.isNaN(value) && hasUnderflow(plain))) {
            return false;
        }
        RandomGenerator random = Replicates.stream(0, 0);
        double[] values = new double[plain.length];
        for (int trial = 0; trial < ROUNDINGS; trial++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = steps.nodes[i].isLeaf()
                        ? plain[i]
                        : steps.scalar(i, p, values) * (1 + random.nextInt(-3, 4) * Math.ulp(1.0));
            }
            double other = values[steps.results[0]];
            if (Double.isNaN(other) != Double.isNaN(value) || Math.abs(other - value) > tolerance * Math.abs(value)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasUnderflow(double[] values) {
        return IntStream.range(0, values.length).anyMatch(i -> steps.nodes[i].op == Op.EXP && values[i] == 0);
    }
}
