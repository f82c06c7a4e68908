package io.lifetest.distributions.assembly.formula.syntax;

import io.lifetest.distributions.assembly.formula.likelihood.Recipe;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import java.util.List;
import java.util.Locale;

/** The functions that a formula may call. */
public enum Functions {
    /** What a user may type, rewritten to keep its digits. */
    TYPED(
            "exp", "expm1", "log", "ln", "log1p", "sqrt", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh", "pnorm",
            "erf"),

    /** The operations themselves, for a {@link Recipe}, whose author has already chosen a stable form. */
    LITERAL("exp", "expm1", "log", "log1p", "log1m_exp", "log1p_exp", "log_exprel");

    private final String names;

    Functions(String... names) {
        this.names = String.join(", ", names);
    }

    boolean has(String name) {
        return List.of(names.split(", ", -1)).contains(name);
    }

    String names() {
        return names;
    }

    Node call(Algebra algebra, String name, Node u) {
        return this == LITERAL ? algebra.raw(Op.valueOf(name.toUpperCase(Locale.ROOT)), u) : typed(algebra, name, u);
    }

    private static Node typed(Algebra algebra, String name, Node u) {
        Node one = algebra.constant(1);
        Node two = algebra.constant(2);
        return switch (name) {
            case "exp" -> algebra.exp(u);
            case "expm1" -> algebra.subtract(algebra.exp(u), one);
            case "log", "ln" -> algebra.log(u);
            case "log1p" -> algebra.log(algebra.add(one, u));
            case "sqrt" -> algebra.power(u, algebra.constant(0.5));
            case "sin" -> algebra.raw(Op.SIN, u);
            case "cos" -> algebra.raw(Op.COS, u);
            case "tan" -> algebra.divide(algebra.raw(Op.SIN, u), algebra.raw(Op.COS, u));
            case "atan" -> algebra.raw(Op.ATAN, u);
            case "sinh" ->
                algebra.divide(
                        algebra.multiply(
                                algebra.exp(u),
                                algebra.oneMinus(algebra.exp(algebra.multiply(algebra.constant(-2), u)))),
                        two);
            case "cosh" -> algebra.divide(algebra.add(algebra.exp(u), algebra.exp(algebra.negate(u))), two);
            case "tanh" ->
                algebra.oneMinus(algebra.divide(two, algebra.add(one, algebra.exp(algebra.multiply(two, u)))));
            case "pnorm" -> algebra.exp(algebra.raw(Op.LOG_NORMAL_CDF, u));
            default ->
                algebra.oneMinus(algebra.multiply(
                        two, typed(algebra, "pnorm", algebra.multiply(algebra.constant(-Math.sqrt(2)), u))));
        };
    }
}
