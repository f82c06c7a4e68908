package io.lifetest.expressions.syntax;

import io.lifetest.api.Domain;
import io.lifetest.expressions.Syntax;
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
record End(Syntax written, double number, Optional<String> name, boolean isClosed) {
    static End read(Tokens tokens) {
        Tokens ahead = tokens.copy();
        double sign = ahead.accept("-") ? -1 : 1;
        ahead.accept("+");
        if (acceptInfinity(ahead)) {
            tokens.accept("-");
            tokens.accept("+");
            acceptInfinity(tokens);
            return at(sign * Double.POSITIVE_INFINITY);
        }
        Algebra algebra = new Algebra();
        List<String> names = new ArrayList<>();
        Syntax written = new Parser(tokens).sum();
        Node end = new Translation(algebra, name -> {
                    names.add(name);
                    return algebra.parameter(names.size(), Domain.REAL);
                })
                .of(written);
        if (end.op == Op.CONSTANT ? Double.isNaN(end.number) : names.contains("x") && end.op != Op.PARAMETER) {
            throw tokens.fault("an end of a range is undefined or depends on x; correct it");
        }
        return new End(
                written,
                end.op == Op.CONSTANT ? end.number : Double.NaN,
                end.op == Op.PARAMETER && names.size() == 1 ? Optional.of(names.get(0)) : Optional.empty(),
                false);
    }

    static End at(double number) {
        return new End(new Syntax.Numeral(number), number, Optional.empty(), false);
    }

    End closed(boolean closed) {
        return new End(written, number, name, closed && !Double.isInfinite(number));
    }

    boolean isConstant() {
        return !Double.isNaN(number);
    }

    Node node(Algebra algebra, Function<String, Node> names) {
        return isConstant() ? algebra.constant(number) : new Translation(algebra, names).of(written);
    }

    private static boolean acceptInfinity(Tokens tokens) {
        return tokens.accept("∞")
                || Stream.of("inf", "Inf", "infinity", "Infinity").anyMatch(tokens::acceptWord);
    }
}
