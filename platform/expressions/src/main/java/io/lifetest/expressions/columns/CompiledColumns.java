package io.lifetest.expressions.columns;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.Parameter;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Derivative;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Ratios;
import io.lifetest.expressions.symbolic.SharedSteps;
import io.lifetest.expressions.tape.ColumnTape;
import io.lifetest.expressions.tape.Lazy;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Some formulas at many times, with their derivatives in the layout of {@link Hazards#columns}. Each order is compiled when first used. */
public final class CompiledColumns {
    private final List<Lazy<ColumnTape>> byOrder;

    public CompiledColumns(Algebra algebra, List<Parameter> parameters, List<Node> formulas) {
        this(algebra, parameters, formulas, Ratios.overRows(algebra)::in);
    }

    /** Takes also the last rewriting, of the formulas and their derivatives alike. */
    public CompiledColumns(
            Algebra algebra, List<Parameter> parameters, List<Node> formulas, UnaryOperator<Node> rewriting) {
        SharedSteps shared = new SharedSteps(algebra);
        byOrder = IntStream.rangeClosed(0, 2)
                .mapToObj(order -> new Lazy<>(
                        algebra,
                        () -> new ColumnTape(formulas.stream()
                                .flatMap(formula -> shared
                                        .withDerivatives(Derivative.upTo(order, algebra, parameters, formula).stream()
                                                .map(rewriting)
                                                .toList())
                                        .stream())
                                .toList())))
                .toList();
    }

    public ColumnTape tape(int order) {
        return byOrder.get(order).get();
    }

    public Hazards.Columns at(double[] times) {
        LoadedTapes loaded = new LoadedTapes(this::tape, times, times, times);
        return (p, order, out) -> loaded.of(order).fill(p, out);
    }
}
