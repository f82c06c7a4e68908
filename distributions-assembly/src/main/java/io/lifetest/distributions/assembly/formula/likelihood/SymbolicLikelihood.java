package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Derivative;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SharedDecays;
import io.lifetest.distributions.assembly.formula.symbolic.Totals;
import io.lifetest.distributions.assembly.formula.tape.ColumnTape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Kernels from formulas for the log hazard and the log survival, with their exact derivatives. */
public final class SymbolicLikelihood implements BatchLikelihood {
    private final ColumnTape values;

    /** The value, then each slope followed by its row of the Hessian. */
    private final ColumnTape derivatives;

    /** Takes the derivative by each of the parameters, in order. */
    public SymbolicLikelihood(Algebra algebra, List<Parameter> parameters, Node logHazard, Node logSurvival) {
        List<Derivative> by = IntStream.range(0, parameters.size())
                .mapToObj(i ->
                        Derivative.byParameter(algebra, i, parameters.get(i).domain()))
                .toList();
        Totals overFailures = new Totals(algebra, Op.FAILURES);
        Totals overExits = new Totals(algebra, Op.EXITS);
        Function<UnaryOperator<Node>, Node> total = derivative ->
                algebra.add(overFailures.of(derivative.apply(logHazard)), overExits.of(derivative.apply(logSurvival)));
        List<Node> all = new ArrayList<>(List.of(total.apply(node -> node)));
        for (int i = 0; i < by.size(); i++) {
            Derivative first = by.get(i);
            all.add(total.apply(first::of));
            by.subList(0, i + 1).forEach(second -> all.add(total.apply(node -> second.of(first.of(node)))));
        }
        all.replaceAll(new SharedDecays(algebra)::of);
        values = new ColumnTape(all.subList(0, 1));
        derivatives = new ColumnTape(all);
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        ColumnTape.Loaded forValue = values.load(times, failures, exits);
        ColumnTape.Loaded forDerivatives = derivatives.load(times, failures, exits);
        return new Kernel() {
            @Override
            public double value(double[] p) {
                return forValue.result(forValue.run(p), 0);
            }

            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                double[] run = forDerivatives.run(p);
                int next = 1;
                for (int i = 0; i < p.length; i++) {
                    gradient[i] += forDerivatives.result(run, next++);
                    for (int j = 0; j <= i; j++) {
                        hessian[i][j] += forDerivatives.result(run, next++);
                    }
                }
                return forDerivatives.result(run, 0);
            }
        };
    }

    /** Returns the value, or NaN. A slope that is not finite spoils its second derivative too. */
    static double ifAllFinite(double value, double[][] hessian) {
        boolean finite = Double.isFinite(value);
        for (int i = 0; i < hessian.length; i++) {
            finite &= Double.isFinite(hessian[i][i]);
        }
        return finite ? value : Double.NaN;
    }
}
