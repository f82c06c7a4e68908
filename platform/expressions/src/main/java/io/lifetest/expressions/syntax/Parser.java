package io.lifetest.expressions.syntax;

import io.lifetest.api.Text;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.RemovableZeros;
import io.lifetest.expressions.symbolic.ScaledDifferences;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A recursive-descent parser of arithmetic. The text is only ever turned into {@link Node}s, never run. */
public final class Parser {
    static final int LONGEST = 1000;
    static final int DEEPEST = 40;
    static final int MOST_PARAMETERS = 12;

    private final Algebra algebra;
    private final Tokens tokens;
    private final Functions functions;
    private final Function<String, Node> names;
    private int depth;

    /** Takes what gives the meaning of a name that is neither a function nor a constant. */
    public Parser(Algebra algebra, String text, Function<String, Node> names) {
        this(algebra, new Tokens(text, 0), names);
        if (text.length() > LONGEST) {
            throw tokens.fault("it is over " + LONGEST + " characters long; shorten it, or write a plugin");
        }
    }

    Parser(Algebra algebra, Tokens tokens, Function<String, Node> names) {
        this.functions = new Functions(algebra);
        this.algebra = algebra;
        this.tokens = tokens;
        this.names = names;
    }

    /** Reads up to the first semicolon. */
    public Node formula() {
        Node formula = sum();
        if (!tokens.atEnd() && !tokens.sees(";")) {
            throw tokens.expected("an operator, such as * for a product,");
        }
        return formula;
    }

    /** Reads as far as the arithmetic goes. */
    Node sum() {
        Node sum = product();
        while (tokens.sees("+") || tokens.sees("-")) {
            sum = tokens.accept("+") || !tokens.accept("-")
                    ? algebra.add(sum, product())
                    : algebra.subtract(sum, product());
        }
        return ScaledDifferences.in(algebra, sum);
    }

    private Node product() {
        Node product = signed();
        while (tokens.sees("*") || tokens.sees("/")) {
            product = tokens.accept("*") || !tokens.accept("/")
                    ? algebra.multiply(product, signed())
                    : algebra.divide(product, signed());
        }
        return RemovableZeros.in(algebra, product);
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
        return bracketed(false).get(0);
    }

    private List<Node> bracketed(boolean isList) {
        for (String pair : List.of("()", "[]", "{}")) {
            if (tokens.accept(pair.substring(0, 1))) {
                List<Node> inner = new ArrayList<>();
                do {
                    inner.add(sum());
                } while (isList && tokens.accept(","));
                if (!tokens.accept(pair.substring(1))) {
                    throw tokens.expected("'" + pair.substring(1) + "', or an operator such as *,");
                }
                return inner;
            }
        }
        throw tokens.expected("a number, a name or '('");
    }

    private Node call(String name) {
        List<Node> arguments = bracketed(true);
        if (arguments.size() != Functions.arguments(name).size()) {
            throw tokens.fault(name + " has " + Text.count(arguments.size(), "argument") + "; write " + name + "("
                    + String.join(", ", Functions.arguments(name)) + ")"
                    + (Functions.isReserved(name) || arguments.size() > 1
                            ? ""
                            : ", or " + name + "*(...) for a product"));
        }
        return functions.call(name, arguments);
    }

    private Node named(String name) {
        if (Functions.isReserved(name)
                || (Functions.has(name) && (tokens.sees("(") || tokens.sees("[") || tokens.sees("{")))) {
            return call(name);
        }
        if (tokens.sees("(")) {
            throw tokens.fault(Text.quote(name) + " is not a function; write " + name
                    + "*(...) for a product, or use one of " + Functions.names());
        }
        return switch (name) {
            case "pi", "π" -> algebra.constant(Math.PI);
            case "e" -> algebra.constant(Math.E);
            default -> names.apply(name);
        };
    }
}
