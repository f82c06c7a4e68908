package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.RowHazards;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Derivative;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SharedSteps;
import io.lifetest.distributions.assembly.formula.symbolic.Substitution;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.distributions.assembly.formula.tape.ColumnTape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The hazards of rows with parameters of their own, from a law's formulas in the log time. */
public final class SymbolicRowHazards implements RowHazards {
    private static final double[] NO_TIMES = {};

    private final List<Lazy<ColumnTape.Loaded>> byOrder;

    /** Takes the places of the parameters that vary from row to row. */
    public SymbolicRowHazards(SymbolicLaw law, List<Parameter> parameters, List<Integer> varying) {
        byOrder = IntStream.rangeClosed(0, 2)
                .mapToObj(order -> new Lazy<>(law.algebra(), () -> tape(law, parameters, varying, order)))
                .toList();
    }

    @Override
    public void evaluate(double[] p, double[][] inputs, int length, int order, double[][] out) {
        byOrder.get(order).get().fill(p, inputs, length, out);
    }

    private static ColumnTape.Loaded tape(
            SymbolicLaw law, List<Parameter> parameters, List<Integer> varying, int order) {
        Algebra algebra = law.algebra();
        Substitution inLogTime = new Substitution(algebra, algebra.exp(algebra.realTime()));
        Node cumulative = algebra.negate(SymbolicLikelihood.guarded(algebra, law.logSurvival(), law.guard()));
        List<Derivative> by = Stream.concat(
                        IntStream.range(0, parameters.size())
                                .mapToObj(i -> Derivative.byParameter(
                                        algebra, i, parameters.get(i).domain())),
                        Stream.of(Derivative.byTime(algebra)))
                .toList();
        List<Node> formulas = new ArrayList<>();
        for (Node function :
                List.of(inLogTime.in(cumulative), inLogTime.in(SymbolicLikelihood.watched(algebra, law.logHazard())))) {
            formulas.add(function);
            if (order > 0) {
                by.forEach(variable -> formulas.add(variable.of(function)));
            }
            for (int i = 0; order > 1 && i < by.size(); i++) {
                Node slope = by.get(i).of(function);
                by.subList(0, i + 1).forEach(second -> formulas.add(second.of(slope)));
            }
        }
        Map<Node, Node> replaced = new HashMap<>(Map.of(algebra.realTime(), algebra.input(0, algebra.realTime())));
        for (int i = 0; i < varying.size(); i++) {
            Node parameter = algebra.parameter(
                    varying.get(i), parameters.get(varying.get(i)).domain());
            replaced.put(parameter, algebra.input(1 + i, parameter));
        }
        SharedSteps shared = new SharedSteps(algebra);
        return new ColumnTape(formulas.stream()
                        .map(formula -> shared.of(overInputs(algebra, formula, replaced)))
                        .toList())
                .load(NO_TIMES, NO_TIMES, NO_TIMES);
    }

    private static Node overInputs(Algebra algebra, Node node, Map<Node, Node> replaced) {
        Node result = replaced.get(node);
        if (result == null) {
            result = node.isLeaf()
                    ? node
                    : node.op == Op.LOG && node.a.op == Op.EXP
                            ? overInputs(algebra, node.a.a, replaced)
                            : algebra.raw(
                                    node.op,
                                    overInputs(algebra, node.a, replaced),
                                    overInputs(algebra, node.b, replaced),
                                    overInputs(algebra, node.c, replaced));
            replaced.put(node, result);
        }
        return result;
    }
}
