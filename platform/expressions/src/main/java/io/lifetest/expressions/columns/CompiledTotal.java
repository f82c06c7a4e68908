package io.lifetest.expressions.columns;

import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Derivative;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Ratios;
import io.lifetest.expressions.symbolic.SharedSteps;
import io.lifetest.expressions.symbolic.Totals;
import io.lifetest.expressions.tape.ColumnTape;
import io.lifetest.expressions.tape.Lazy;
import java.util.List;
import java.util.stream.IntStream;

/** One formula totalled over a sample's failures and another over its exits, with derivatives. Each order is compiled when first used. */
public final class CompiledTotal {
    private final List<Lazy<ColumnTape>> byOrder;

    public CompiledTotal(Algebra algebra, List<Parameter> parameters, Node ofFailure, Node ofExit) {
        byOrder = IntStream.rangeClosed(0, 2)
                .mapToObj(order -> new Lazy<>(algebra, () -> {
                    Ratios ratios = Ratios.overRows(algebra);
                    List<Node> failures = Derivative.upTo(order, algebra, parameters, ofFailure).stream()
                            .map(ratios::in)
                            .toList();
                    List<Node> exits = Derivative.upTo(order, algebra, parameters, ofExit).stream()
                            .map(ratios::in)
                            .toList();
                    return new ColumnTape(
                            new SharedSteps(algebra).withDerivatives(new Totals(algebra).of(failures, exits)));
                }))
                .toList();
    }

    /** A sum that is not finite may only have overflowed, and so is NaN. */
    public LikelihoodTerms over(double[] times, double[] failures, double[] exits) {
        LoadedTapes tapes = new LoadedTapes(order -> byOrder.get(order).get(), times, failures, exits);
        return (p, order, gradient, hessian) -> {
            ColumnTape.Loaded tape = tapes.of(order);
            double[] run = tape.run(p);
            int next = 1;
            for (int i = 0; order > 0 && i < p.length; i++) {
                gradient[i] += tape.result(run, next++);
            }
            for (int i = 0; order > 1 && i < p.length; i++) {
                for (int j = 0; j <= i; j++) {
                    hessian[i][j] += tape.result(run, next++);
                }
            }
            double sum = tape.result(run, 0);
            return Double.isFinite(sum) ? sum : Double.NaN;
        };
    }
}
