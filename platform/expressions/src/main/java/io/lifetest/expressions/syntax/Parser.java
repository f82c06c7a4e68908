package io.lifetest.expressions.syntax;

import io.lifetest.api.Text;
import io.lifetest.expressions.Syntax;
import io.lifetest.expressions.Syntax.Operation;
import io.lifetest.expressions.Syntax.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A recursive-descent parser of arithmetic. The text is only ever turned into {@link Syntax}, never run. */
public final class Parser {
    static final int LONGEST = 1000;
    static final int DEEPEST = 40;
    static final int MOST_PARAMETERS = 12;

    private final Tokens tokens;
    private int depth;

    public Parser(String text) {
        this(new Tokens(text, 0));
        if (text.length() > LONGEST) {
            throw tokens.fault("it is over " + LONGEST + " characters long; shorten it, or write a plugin");
        }
    }

    Parser(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Reads up to the first semicolon. */
    public Syntax formula() {
        Syntax formula = sum();
        if (!tokens.atEnd() && !tokens.sees(";")) {
            throw tokens.expected("an operator, such as * for a product,");
        }
        return formula;
    }

    /** Reads as far as the arithmetic goes. */
    Syntax sum() {
        Syntax sum = product();
        while (tokens.sees("+") || tokens.sees("-")) {
            Operator operator = tokens.accept("+") || !tokens.accept("-") ? Operator.PLUS : Operator.MINUS;
            sum = new Operation(sum, operator, product());
        }
        return sum;
    }

    private Syntax product() {
        Syntax product = signed();
        while (tokens.sees("*") || tokens.sees("/")) {
            Operator operator = tokens.accept("*") || !tokens.accept("/") ? Operator.TIMES : Operator.OVER;
            product = new Operation(product, operator, signed());
        }
        return product;
    }

    /** A power binds tighter than a sign, and to the right: −x^a^b is −(x^(a^b)). */
    private Syntax signed() {
        if (++depth > DEEPEST) {
            throw tokens.fault("it nests more than " + DEEPEST + " levels deep; simplify it");
        }
        Syntax signed;
        if (tokens.accept("-")) {
            signed = new Syntax.Negated(signed());
        } else if (tokens.accept("+")) {
            signed = signed();
        } else {
            signed = atom();
            signed = tokens.accept("^") || tokens.accept("**")
                    ? new Operation(signed, Operator.POWER, signed())
                    : signed;
        }
        depth--;
        return signed;
    }

    private Syntax atom() {
        Optional<String> name = tokens.name();
        if (name.isPresent()) {
            return named(name.get());
        }
        return tokens.number().<Syntax>map(Syntax.Numeral::new).orElseGet(this::bracketed);
    }

    private Syntax bracketed() {
        return new Syntax.Bracketed(bracketed(false).get(0));
    }

    private List<Syntax> bracketed(boolean isList) {
        for (String pair : List.of("()", "[]", "{}")) {
            if (tokens.accept(pair.substring(0, 1))) {
                List<Syntax> inner = new ArrayList<>();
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

    private Syntax call(String name) {
        List<Syntax> arguments = bracketed(true);
        if (arguments.size() != Functions.arguments(name).size()) {
            throw tokens.fault(name + " has " + Text.count(arguments.size(), "argument") + "; write " + name + "("
                    + String.join(", ", Functions.arguments(name)) + ")"
                    + (Functions.isReserved(name) || arguments.size() > 1
                            ? ""
                            : ", or " + name + "*(...) for a product"));
        }
        return new Syntax.Call(Functions.usualName(name), List.copyOf(arguments));
    }

    private Syntax named(String name) {
        if (Functions.isReserved(name)
                || (Functions.has(name) && (tokens.sees("(") || tokens.sees("[") || tokens.sees("{")))) {
            return call(name);
        }
        if (tokens.sees("(")) {
            throw tokens.fault(Text.quote(name) + " is not a function; write " + name
                    + "*(...) for a product, or use one of " + Functions.names());
        }
        return new Syntax.Name(name);
    }
}
