package io.lifetest.distributions.assembly.formula.syntax;

import io.lifetest.api.InputException;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Spec;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import java.util.ArrayList;
import java.util.List;

/** A parsed formula, with its parameters in the order in which they first appear. */
public final class Formula {
    public final Algebra algebra = new Algebra();
    public final Node value;

    /** The start of the support. */
    public final Node lower;

    private final Declarations declarations;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    public Formula(String text) {
        Parser parser = new Parser(algebra, text, Functions.TYPED, this::meaning);
        declarations = new Declarations(text);
        value = parser.formula();
        lower = declarations
                .threshold()
                .map(this::meaning)
                .orElse(algebra.constant(declarations.support().lower()));
        for (String declared : declarations.declared()) {
            if (!names.contains(declared)) {
                throw InputException.unknown("formula parameter", declared, names);
            }
        }
    }

    public List<Parameter> parameters() {
        return List.copyOf(parameters);
    }

    public List<Spec.Argument> fixed() {
        return declarations.fixed();
    }

    public Support support(double[] p) {
        Support declared = declarations.support();
        return lower.op == Op.PARAMETER
                ? new Support(p[(int) lower.number], declared.includesLower(), declared.upper())
                : declared;
    }

    private Node meaning(String name) {
        if (name.equals("x")) {
            return algebra.time();
        }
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
