package io.lifetest.expressions.syntax;

import io.lifetest.expressions.Syntax;
import io.lifetest.expressions.Syntax.Operation;
import io.lifetest.expressions.Syntax.Operator;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.RemovableZeros;
import io.lifetest.expressions.symbolic.ScaledDifferences;
import java.util.function.Function;

/**
 * Turns what was typed into {@link Node}s. Each whole sum and each whole product is rewritten to keep its digits.
 *
 * @param names gives the meaning of a name that is no constant
 */
public record Translation(Algebra algebra, Function<String, Node> names) {
    public Node of(Syntax sum) {
        return ScaledDifferences.in(algebra, terms(sum));
    }

    private Node terms(Syntax syntax) {
        if (syntax instanceof Operation sum && sum.operator() == Operator.PLUS) {
            return algebra.add(terms(sum.left()), product(sum.right()));
        }
        return syntax instanceof Operation sum && sum.operator() == Operator.MINUS
                ? algebra.subtract(terms(sum.left()), product(sum.right()))
                : product(syntax);
    }

    private Node product(Syntax syntax) {
        return RemovableZeros.in(algebra, factors(syntax));
    }

    private Node factors(Syntax syntax) {
        if (syntax instanceof Operation operation) {
            Node left = factors(operation.left());
            Node right = factors(operation.right());
            return switch (operation.operator()) {
                case TIMES -> algebra.multiply(left, right);
                case OVER -> algebra.divide(left, right);
                case POWER -> algebra.power(left, right);
                case PLUS, MINUS -> throw new IllegalArgumentException("A sum within a product has brackets.");
            };
        } else if (syntax instanceof Syntax.Negated negated) {
            return algebra.negate(factors(negated.operand()));
        } else if (syntax instanceof Syntax.Bracketed bracketed) {
            return of(bracketed.inner());
        } else if (syntax instanceof Syntax.Call call) {
            return new Functions(algebra)
                    .call(
                            call.function(),
                            call.arguments().stream().map(this::of).toList());
        }
        return syntax instanceof Syntax.Name name
                ? named(name.name())
                : algebra.constant(((Syntax.Numeral) syntax).value());
    }

    private Node named(String name) {
        return switch (name) {
            case "pi", "π" -> algebra.constant(Math.PI);
            case "e" -> algebra.constant(Math.E);
            default -> names.apply(name);
        };
    }
}
