package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A recursive-descent parser of arithmetic. The text is only ever turned into {@link Node}s, never run. */
final class Parser {
    static final int LONGEST = 1000;
    static final int DEEPEST = 40;
    static final int MOST_PARAMETERS = 12;

    private static final List<String> FUNCTIONS = List.of(
            "exp", "expm1", "log", "ln", "log1p", "sqrt", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh", "pnorm",
            "erf");

    private final Algebra algebra;
    private final Tokens tokens;
    private final Function<String, Node> names;
    private int depth;

    /** Takes what gives the meaning of a name that is neither a function nor a constant. */
    Parser(Algebra algebra, String text, Function<String, Node> names) {
        this.algebra = algebra;
        this.tokens = new Tokens(text, 0);
        this.names = names;
        if (text.length() > LONGEST) {
            throw tokens.fault("it is over " + LONGEST + " characters long; shorten it, or write a plugin");
        }
    }

    /** Reads up to the first semicolon. */
    Node formula() {
        Node formula = sum();
        if (!tokens.atEnd() && !tokens.sees(";")) {
            throw tokens.expected("an operator, such as * for a product,");
        }
        return formula;
    }

    private Node sum() {
        Node sum = product();
        while (tokens.sees("+") || tokens.sees("-")) {
            sum = tokens.accept("+") || !tokens.accept("-")
                    ? algebra.add(sum, product())
                    : algebra.subtract(sum, product());
        }
        return sum;
    }

    private Node product() {
        Node product = signed();
        while (tokens.sees("*") || tokens.sees("/")) {
            product = tokens.accept("*") || !tokens.accept("/")
                    ? algebra.multiply(product, signed())
                    : algebra.divide(product, signed());
        }
        return product;
    }

    /** A power binds tighter than a sign, and to the right: −x^a^b is −(x^(a^b)). */
    private Node signed() {
        if (++depth > DEEPEST) {
            throw tokens.fault("it nests more than " + DEEPEST + " levels deep; simplify it");
        }
        Node node;
        if (tokens.accept("-")) {
            node = algebra.negate(signed());
        } else if (tokens.accept("+")) {
            node = signed();
        } else {
            node = atom();
            node = tokens.accept("^") || tokens.accept("**") ? algebra.power(node, signed()) : node;
        }
        depth--;
        return node;
    }

    private Node atom() {
        Optional<String> name = tokens.name();
        if (name.isPresent()) {
            return named(name.get());
        }
        return tokens.number().map(algebra::constant).orElseGet(this::bracketed);
    }

    private Node bracketed() {
        for (String pair : List.of("()", "[]", "{}")) {
            if (tokens.accept(pair.substring(0, 1))) {
                Node inner = sum();
                if (!tokens.accept(pair.substring(1))) {
                    throw tokens.expected("'" + pair.substring(1) + "', or an operator such as *,");
                }
                return inner;
            }
        }
        throw tokens.expected("a number, a name or '('");
    }

    private Node named(String name) {
        if (FUNCTIONS.contains(name)) {
            return call(name, bracketed());
        }
        if (tokens.sees("(")) {
            throw tokens.fault(Text.quote(name) + " is not a function; write " + name
                    + "*(...) for a product, or use one of " + String.join(", ", FUNCTIONS));
        }
        return switch (name) {
            case "pi", "π" -> algebra.constant(Math.PI);
            case "e" -> algebra.constant(Math.E);
            default -> names.apply(name);
        };
    }

    private Node call(String function, Node u) {
        Node one = algebra.constant(1);
        Node two = algebra.constant(2);
        return switch (function) {
            case "exp" -> algebra.exp(u);
            case "expm1" -> algebra.subtract(algebra.exp(u), one);
            case "log", "ln" -> algebra.log(u);
            case "log1p" -> algebra.log(algebra.add(one, u));
            case "sqrt" -> algebra.power(u, algebra.constant(0.5));
            case "sin" -> algebra.raw(Op.SIN, u);
            case "cos" -> algebra.raw(Op.COS, u);
            case "tan" -> algebra.divide(call("sin", u), call("cos", u));
            case "atan" -> algebra.raw(Op.ATAN, u);
            case "sinh" -> algebra.divide(algebra.multiply(algebra.exp(u), algebra.oneMinus(decay(u))), two);
            case "cosh" -> algebra.divide(algebra.add(algebra.exp(u), algebra.exp(algebra.negate(u))), two);
            case "tanh" ->
                algebra.oneMinus(algebra.divide(two, algebra.add(one, algebra.exp(algebra.multiply(two, u)))));
            case "pnorm" -> algebra.exp(algebra.raw(Op.LOG_NORMAL_CDF, u));
            default ->
                algebra.oneMinus(algebra.multiply(
                        two, call("pnorm", algebra.multiply(algebra.constant(-Math.sqrt(2)), u))));
        };
    }

    private Node decay(Node u) {
        return algebra.exp(algebra.multiply(algebra.constant(-2), u));
    }
}
