package io.lifetest.expressions.syntax;

import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The functions that a formula may call, each written in a form that keeps its digits. */
final class Functions {
    /** These are never parameters. The others may be, as gamma and beta often are, unless a bracket follows. */
    private static final List<String> RESERVED = List.of(
            "exp", "expm1", "log", "ln", "log1p", "sqrt", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh", "pnorm",
            "erf");

    private static final List<String> FURTHER = List.of(
            "asin", "acos", "abs", "sign", "dnorm", "erfc", "gamma", "lgamma", "beta", "lbeta", "pgamma", "pbeta");
    private static final Map<String, String> ALIASES = Map.of(
            "Γ", "gamma", "Gamma", "gamma", "B", "beta", "Beta", "beta", "Φ", "pnorm", "Phi", "pnorm", "arctan", "atan",
            "arcsin", "asin", "arccos", "acos");

    private final Algebra algebra;

    Functions(Algebra algebra) {
        this.algebra = algebra;
    }

    static boolean isReserved(String name) {
        return RESERVED.contains(name);
    }

    static boolean has(String name) {
        return RESERVED.contains(name) || FURTHER.contains(name) || ALIASES.containsKey(name);
    }

    static String usualName(String name) {
        return ALIASES.getOrDefault(name, name);
    }

    static String names() {
        return String.join(", ", RESERVED) + ", " + String.join(", ", FURTHER);
    }

    static List<String> arguments(String name) {
        return switch (usualName(name)) {
            case "beta", "lbeta" -> List.of("a", "b");
            case "pgamma" -> List.of("x", "shape");
            case "pbeta" -> List.of("x", "a", "b");
            default -> List.of("x");
        };
    }

    /** Takes a {@link #usualName}. */
    Node call(String name, List<Node> arguments) {
        Node u = arguments.get(0);
        Node last = arguments.get(arguments.size() - 1);
        return switch (name) {
            case "beta" -> algebra.exp(algebra.logBeta(u, last));
            case "lbeta" -> algebra.logBeta(u, last);
            case "pgamma" -> algebra.exp(algebra.raw(Op.LOG_GAMMA_LOWER, algebra.log(u), last));
            case "pbeta" ->
                algebra.exp(algebra.raw(
                        Op.LOG_BETA_CDF,
                        algebra.subtract(algebra.log(u), algebra.log(algebra.oneMinus(u))),
                        arguments.get(1),
                        last));
            default -> call(name, u);
        };
    }

    private Node call(String name, Node u) {
        Node one = algebra.constant(1);
        Node two = algebra.constant(2);
        return switch (name) {
            case "exp" -> algebra.exp(u);
            case "expm1" -> algebra.subtract(algebra.exp(u), one);
            case "log", "ln" -> algebra.log(u);
            case "log1p" -> algebra.log(algebra.add(one, u));
            case "sqrt" -> algebra.power(u, algebra.constant(0.5));
            case "tan" -> algebra.divide(algebra.raw(Op.SIN, u), algebra.raw(Op.COS, u));
            case "sinh" ->
                algebra.divide(
                        algebra.multiply(
                                algebra.exp(u),
                                algebra.oneMinus(algebra.exp(algebra.multiply(algebra.constant(-2), u)))),
                        two);
            case "cosh" -> algebra.divide(algebra.add(algebra.exp(u), algebra.exp(algebra.negate(u))), two);
            case "tanh" ->
                algebra.oneMinus(algebra.divide(two, algebra.add(one, algebra.exp(algebra.multiply(two, u)))));
            case "pnorm" -> algebra.exp(algebra.normal(Op.LOG_NORMAL_CDF, u));
            case "dnorm" -> algebra.exp(algebra.logNormalDensity(u));
            case "erfc" -> algebra.multiply(two, call("pnorm", algebra.multiply(algebra.constant(-Math.sqrt(2)), u)));
            case "erf" -> algebra.oneMinus(call("erfc", u));
            case "gamma" -> algebra.exp(algebra.raw(Op.LOG_GAMMA, u));
            case "lgamma" -> algebra.raw(Op.LOG_GAMMA, u);
            default -> algebra.raw(Op.valueOf(name.toUpperCase(Locale.ROOT)), u);
        };
    }
}
