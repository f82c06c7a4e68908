package io.lifetest.expressions;

import io.lifetest.api.InputException;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.symbolic.RemovableZeros;
import io.lifetest.expressions.symbolic.ScaledDifferences;
import io.lifetest.expressions.symbolic.Substitution;
import io.lifetest.expressions.syntax.Parser;
import io.lifetest.expressions.syntax.Translation;
import java.util.Map;
import java.util.TreeSet;
import org.apiguardian.api.API;

/**
 * A formula in the time and a family's parameters. It is simplified as it is built, and its logarithm is taken through products, powers
 * and sums, so that forms such as {@code 1 - exp(-u)} keep their digits. It is differentiated exactly and compiled when a fit needs it.
 *
 * <p>Expressions come from the arguments of {@link ExpressionFamily#law}. Combine only those of one call, and keep none past it.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Expression {
    final Algebra algebra;
    final Node node;

    Expression(Algebra algebra, Node node) {
        this.algebra = algebra;
        this.node = node;
    }

    /**
     * Reads a formula as users type it, with any of their functions, such as {@code pnorm(z/s)}.
     *
     * @param names what each of its names stands for; at least one
     * @throws InputException if it is malformed or has another name
     */
    public static Expression parse(String text, Map<String, Expression> names) {
        Expression any = names.values().iterator().next();
        return any.with(new Translation(any.algebra, name -> {
                    Expression meaning = names.get(name);
                    if (meaning == null) {
                        throw InputException.unknown("name", name, new TreeSet<>(names.keySet()));
                    }
                    return meaning.node;
                })
                .of(new Parser(text).formula()));
    }

    /** Returns a number that can be combined with this expression. */
    public Expression constant(double value) {
        return with(algebra.constant(value));
    }

    public Expression plus(Expression other) {
        return with(ScaledDifferences.in(algebra, algebra.add(node, other.node)));
    }

    public Expression plus(double number) {
        return plus(constant(number));
    }

    public Expression minus(Expression other) {
        return plus(other.negate());
    }

    public Expression times(Expression other) {
        return with(algebra.multiply(node, other.node));
    }

    public Expression times(double number) {
        return times(constant(number));
    }

    public Expression over(Expression other) {
        return with(RemovableZeros.in(algebra, algebra.divide(node, other.node)));
    }

    public Expression pow(Expression exponent) {
        return with(algebra.power(node, exponent.node));
    }

    public Expression pow(double exponent) {
        return pow(constant(exponent));
    }

    public Expression negate() {
        return with(algebra.negate(node));
    }

    public Expression oneMinus() {
        return with(algebra.oneMinus(node));
    }

    public Expression exp() {
        return with(algebra.exp(node));
    }

    public Expression log() {
        return with(algebra.log(node));
    }

    /** Returns the logarithm of the value as it stands. For a sum that cannot leave the range of doubles, that costs less. */
    public Expression plainLog() {
        return with(algebra.raw(Op.LOG, node));
    }

    /** Returns the lesser of the two. Differentiate it only by this one, or use it only in {@link LawExpression#onlyWhere}. */
    public Expression atMost(Expression other) {
        return with(algebra.raw(Op.AT_MOST, node, other.node));
    }

    /** Returns log(1 − exp u) of this u, so the logarithm of a probability's complement from its own. */
    public Expression logComplement() {
        return with(algebra.logComplement(node));
    }

    /** Returns log(exp u + exp v). */
    public Expression logSumExp(Expression other) {
        return with(algebra.raw(Op.LOG_SUM_EXP, node, other.node));
    }

    /** Returns log((exp u − 1)/u), which is 0 at u = 0. */
    public Expression logExprel() {
        return with(algebra.logExprel(node));
    }

    /** Returns the logarithm of the beta function of this and another. */
    public Expression logBeta(Expression other) {
        return with(algebra.logBeta(node, other.node));
    }

    /** Takes this as the log odds of a probability, and returns the logarithm of the regularised incomplete beta function there. */
    public Expression logBetaCdf(Expression a, Expression b) {
        return with(algebra.raw(Op.LOG_BETA_CDF, node, a.node, b.node));
    }

    /** Returns this with another expression in place of the time. */
    public Expression at(Expression time) {
        return with(new Substitution(algebra, time.node).in(node));
    }

    Expression with(Node other) {
        return new Expression(algebra, other);
    }
}
