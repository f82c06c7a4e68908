package io.lifetest.distributions.assembly.formula.tape;

import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import java.util.List;

/** A formula in one time, laid out as a list of steps. It is immutable. */
public final class Tape {
    private final Steps steps;

    public Tape(Node formula) {
        steps = new Steps(List.of(formula));
    }

    public double at(double x, double[] p) {
        double[] values = new double[steps.nodes.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = steps.nodes[i].op == Op.TIME ? x : steps.scalar(i, p, values);
        }
        return values[values.length - 1];
    }
}
