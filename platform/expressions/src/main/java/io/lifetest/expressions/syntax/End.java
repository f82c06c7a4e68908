package io.lifetest.expressions.syntax;

import io.lifetest.api.Domain;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One end of a range in a clause: infinity, or arithmetic that may hold parameters.
 *
 * @param number NaN if there is a parameter in it
 * @param name the parameter, if that stands alone
 */
record End(Tokens start, double number, Optional<String> name, boolean isClosed) {
    static End read(Tokens tokens) {
        Tokens start = tokens.copy();
        Tokens ahead = tokens.copy();
        double sign = ahead.accept("-") ? -1 : 1;
        ahead.accept("+");
        if (acceptInfinity(ahead)) {
            tokens.accept("-");
            tokens.accept("+");
            acceptInfinity(tokens);
            return new End(start, sign * Double.POSITIVE_INFINITY, Optional.empty(), false);
        }
        Algebra algebra = new Algebra();
        List<String> names = new ArrayList<>();
        Node end = new Parser(algebra, tokens, name -> {
                    names.add(name);
                    return algebra.parameter(names.size(), Domain.REAL);
                })
                .sum();
        if (end.op == Op.CONSTANT ? Double.isNaN(end.number) : names.contains("x") && end.op != Op.PARAMETER) {
            throw tokens.fault("an end of a range is undefined or depends on x; correct it");
        }
        return new End(
                start,
                end.op == Op.CONSTANT ? end.number : Double.NaN,
                end.op == Op.PARAMETER && names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty(),
                false);
    }

    static End at(double number, Tokens tokens) {
        return new End(tokens, number, Optional.empty(), false);
    }

    End closed(boolean closed) {
        return new End(start, number, name, closed && !Double.isInfinite(number));
    }

    boolean isConstant() {
        return !Double.isNaN(number);
    }

    Node node(Algebra algebra, Function<String, Node> names) {
        return isConstant() ? algebra.constant(number) : new Parser(algebra, start.copy(), names).sum();
    }

    private static boolean acceptInfinity(Tokens tokens) {
        return tokens.accept("∞")
                || Stream.of("inf", "Inf", "infinity", "Infinity").anyMatch(tokens::acceptWord);
    }
}
