package io.lifetest.distributions.assembly.formula.syntax;

import io.lifetest.api.Text;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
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
    public Parser(Algebra algebra, String text, Functions functions, Function<String, Node> names) {
        this.functions = functions;
        this.algebra = algebra;
        this.tokens = new Tokens(text, 0);
        this.names = names;
        if (text.length() > LONGEST) {
            throw tokens.fault("it is over " + LONGEST + " characters long; shorten it, or write a plugin");
        }
    }

    /** Reads up to the first semicolon. */
    public Node formula() {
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
        if (functions.has(name)) {
            return functions.call(algebra, name, bracketed());
        }
        if (tokens.sees("(")) {
            throw tokens.fault(Text.quote(name) + " is not a function; write " + name
                    + "*(...) for a product, or use one of " + functions.names());
        }
        return switch (name) {
            case "pi", "π" -> algebra.constant(Math.PI);
            case "e" -> algebra.constant(Math.E);
            default -> names.apply(name);
        };
    }
}
