package io.lifetest.expressions.syntax;

import io.lifetest.api.InputException;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Spec;
import io.lifetest.expressions.TypedFormula;
import io.lifetest.expressions.WrittenFormula;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.tape.Tape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A parsed formula, with its parameters in the order in which they first appear. */
public final class Formula {
    public final Algebra algebra = new Algebra();
    public final Node value;

    /** The ends of the support. */
    public final Node lower;

    public final Node upper;

    private final Declarations declarations;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Tape ends;
    private final Optional<Support> fixedSupport;

    public Formula(String text) {
        Parser parser = new Parser(text);
        declarations = new Declarations(text);
        value = new Translation(algebra, this::meaning).of(parser.formula());
        lower = declarations.lower("x").node(algebra, this::parameter);
        upper = declarations.upper("x").node(algebra, this::parameter);
        ends = new Tape(List.of(lower, upper));
        fixedSupport = lower.usesParameters || upper.usesParameters
                ? Optional.empty()
                : Optional.of(new Support(lower.number, declarations.lower("x").isClosed(), upper.number));
        for (String declared : declarations.declared()) {
            if (!names.contains(declared)) {
                throw InputException.unknown("formula parameter", declared, names);
            }
        }
    }

    public static WrittenFormula written(TypedFormula function, String text) {
        Declarations clauses = new Declarations(text);
        return new WrittenFormula(function, new Parser(text).formula(), clauses.ranges(), List.copyOf(clauses.fixed()));
    }

    public List<Parameter> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    public List<Spec.Argument> fixed() {
        return declarations.fixed();
    }

    /** An end such as sigma/k that has passed through infinity to negative values is infinite. */
    public Support support(double[] p) {
        if (fixedSupport.isPresent()) {
            return fixedSupport.get();
        }
        Tape.Bound at = ends.boundTo(p);
        boolean endless = upper.op == Op.DIVIDE && at.result(1) < 0 && lower.is(0);
        return new Support(
                at.result(0), declarations.lower("x").isClosed(), endless ? Double.POSITIVE_INFINITY : at.result(1));
    }

    private Node meaning(String name) {
        if (!name.equals("x")) {
            return parameter(name);
        }
        End start = declarations.lower("x");
        boolean positive = start.number() >= 0
                || start.name()
                        .filter(end -> declarations.parameter(end).domain().lower() >= 0)
                        .isPresent();
        return positive ? algebra.time() : algebra.realTime();
    }

    private Node parameter(String name) {
        if (!names.contains(name)) {
            if (names.size() == Parser.MOST_PARAMETERS) {
                throw new InputException(
                        "The formula has over " + Parser.MOST_PARAMETERS + " parameters; simplify it.");
            }
            names.add(name);
            parameters.add(declarations.parameter(name));
        }
        return algebra.parameter(
                names.indexOf(name), parameters.get(names.indexOf(name)).domain());
    }
}
