package io.lifetest.distributions.assembly.formula.tape;

import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.numerics.Replicates;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Formulas in one time, laid out as a list of steps. It is immutable. */
public final class Tape {
    private static final int ROUNDINGS = 16;

    private final Steps steps;
    private final int[] timed;

    public Tape(Node formula) {
        this(List.of(formula));
    }

    public Tape(List<Node> formulas) {
        steps = new Steps(formulas);
        timed = IntStream.range(0, steps.nodes.length)
                .filter(i -> steps.nodes[i].usesTime)
                .toArray();
    }

    /** Returns the first formula's value. */
    public double at(double x, double[] p) {
        return run(x, p)[steps.results[0]];
    }

    /** Works out the steps that need no time, for a caller that has many times. */
    public Bound boundTo(double[] p) {
        return new Bound(p);
    }

    /** The tape at some parameter values. It serves one thread. */
    public final class Bound {
        private final double[] p;
        private final double[] values = new double[steps.nodes.length];

        private Bound(double[] p) {
            this.p = p;
            for (int i = 0; i < values.length; i++) {
                values[i] = steps.nodes[i].usesTime ? 0 : steps.scalar(i, p, values);
            }
        }

        /** Moves to a time, and returns the first formula's value. */
        public double at(double x) {
            for (int i : timed) {
                values[i] = steps.nodes[i].op == Op.TIME ? x : steps.scalar(i, p, values);
            }
            return result(0);
        }

        /** Returns a formula's value at the latest time. */
        public double result(int formula) {
            return values[steps.results[formula]];
        }
    }

    /** Returns whether the first formula's value, a NaN too, owes nothing to overflow and little to how its steps are rounded. */
    public boolean isReliableAt(double x, double[] p) {
        double[] plain = run(x, p);
        double value = plain[steps.results[0]];
        if (Arrays.stream(plain).anyMatch(Double::isInfinite)) {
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
            if (Double.isNaN(other) != Double.isNaN(value) || Math.abs(other - value) > 1e-4 * Math.abs(value)) {
                return false;
            }
        }
        return true;
    }

    private double[] run(double x, double[] p) {
        double[] values = new double[steps.nodes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = steps.nodes[i].op == Op.TIME ? x : steps.scalar(i, p, values);
        }
        return values;
    }
}
