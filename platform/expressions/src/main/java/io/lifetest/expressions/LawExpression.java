package io.lifetest.expressions;

import io.lifetest.api.InputException;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Derivative;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.symbolic.PlainSums;
import io.lifetest.expressions.symbolic.Scales;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * A law as {@link Expression}s. It is held on several scales at once, so that whatever is made from it can use the one on which nothing
 * cancels or overflows; only the steps that are needed are ever run. F is its cdf, S its survival function and H is −log S.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class LawExpression {
    final Algebra algebra;
    final Scales scales;

    LawExpression(Scales scales) {
        this.algebra = scales.algebra();
        this.scales = scales;
    }

    /** Returns the law with a survival function. Its density is the exact derivative. */
    public static LawExpression ofSurvival(Expression survival) {
        return new LawExpression(Scales.ofLogSurvival(survival.algebra, survival.log().node));
    }

    /** Takes the logarithms of two tails that are each accurate where they are small, and that of the density. */
    public static LawExpression ofLogTails(Expression logCdf, Expression logSurvival, Expression logDensity) {
        return new LawExpression(Scales.ofTails(logCdf.algebra, logCdf.node, logSurvival.node, logDensity.node));
    }

    /** Takes log(F/S), and the logarithm of its derivative by the time. */
    public static LawExpression ofLogOdds(Expression logOdds, Expression logSlope) {
        return new LawExpression(Scales.ofLogOdds(logOdds.algebra, logOdds.node, logSlope.node));
    }

    /** Takes log H, and the logarithm of its derivative by the time. */
    public static LawExpression ofLogCumulativeHazard(Expression log, Expression logSlope) {
        return new LawExpression(Scales.ofLogCumulativeHazard(log.algebra, log.node, logSlope.node));
    }

    /** Takes the three forms of one law that a sum of hazards or a conditional law has at hand. */
    public static LawExpression ofLogHazards(
            Expression logCumulativeHazard, Expression logSurvival, Expression logHazard) {
        return new LawExpression(ofLogCumulativeHazard(logCumulativeHazard, logHazard.minus(logCumulativeHazard))
                .scales
                .withHazard(logSurvival.node, logHazard.node));
    }

    /**
     * Returns any family's law. One that is given only in Java is called as it is, and its own derivatives alone are differences.
     *
     * @param parameters what stands for each of the family's
     * @throws InputException if the family's formula cannot be read, or is not the law of its Java methods
     */
    public static LawExpression of(LifetimeDistribution family, Expression time, List<Expression> parameters) {
        Model model = Model.behind(family);
        Iterator<Expression> free = parameters.iterator();
        List<Expression> all = Arrays.stream(model.fixedValues())
                .mapToObj(value -> Double.isNaN(value) ? free.next() : time.constant(value))
                .toList();
        Expression own = time.with(model.widestSupport().lower() < 0 ? time.algebra.realTime() : time.algebra.time());
        if (model.family() instanceof ExpressionFamily stated) {
            return stated.law(own, all);
        }
        return StatedFormula.checked(model.family())
                .map(text -> ofSurvival(StatedFormula.read(text, model.parameters(), own, all)
                        .negate()
                        .exp()))
                .orElseGet(() -> new LawExpression(JavaFunction.scalesOf(model.family(), own, all)));
    }

    public Expression cdf() {
        return wrapped(new PlainSums(algebra).exp(scales.logCdf()));
    }

    public Expression survival() {
        return wrapped(new PlainSums(algebra).exp(scales.logSurvival()));
    }

    public Expression logCdf() {
        return wrapped(scales.logCdf());
    }

    public Expression logSurvival() {
        return wrapped(scales.logSurvival());
    }

    public Expression logDensity() {
        return wrapped(algebra.sum(scales.logHazard(), scales.logSurvival()));
    }

    public Expression logHazard() {
        return wrapped(scales.logHazard());
    }

    public Expression logCumulativeHazard() {
        return wrapped(scales.logCumulativeHazard());
    }

    /** Returns log(F/S). */
    public Expression logOdds() {
        return wrapped(scales.logOdds());
    }

    /** Returns the logarithm of the log odds' derivative by the time. */
    public Expression logOddsSlope() {
        return wrapped(scales.logOddsSlope());
    }

    /** Returns the law whose cdf is a function of F, such as {@code f -> f.pow(a)}. Its density follows by the chain rule. */
    public LawExpression withCdf(UnaryOperator<Expression> ofCdf) {
        return withSurvival(survival -> ofCdf.apply(survival.oneMinus()).oneMinus());
    }

    /** Returns the law whose survival function is a function of S. */
    public LawExpression withSurvival(UnaryOperator<Expression> ofSurvival) {
        // The function is differentiated alone, with log H as its time.
        Scales standard = ofSurvival(ofSurvival.apply(
                        wrapped(algebra.realTime()).exp().negate().exp()))
                .scales;
        return new LawExpression(
                standard.at(scales.logCumulativeHazard(), scales.logSlope()).guardedBy(scales.guard()));
    }

    /** Returns the law with the cdf F^power. */
    public LawExpression cdfToThe(Expression power) {
        return new LawExpression(scales.cdfToThe(power.node));
    }

    /** Returns the law with the survival function S^power. */
    public LawExpression survivalToThe(Expression power) {
        return new LawExpression(scales.survivalToThe(power.node));
    }

    /** Returns the law whose cdf, survival function and density are this one's times some factors, given as logarithms. */
    public LawExpression times(Expression cdfFactor, Expression survivalFactor, Expression densityFactor) {
        return new LawExpression(scales.times(cdfFactor.node, survivalFactor.node, densityFactor.node));
    }

    /** Returns the law with the cdf F(u), where u rises with the time. */
    public LawExpression atRising(Expression u) {
        return new LawExpression(
                scales.at(u.node, algebra.log(Derivative.byTime(algebra).of(u.node))));
    }

    /** Returns the law with the survival function F(u), where u falls with the time. */
    public LawExpression atFalling(Expression u) {
        return new LawExpression(scales.swapped()
                .at(
                        u.node,
                        algebra.log(algebra.negate(Derivative.byTime(algebra).of(u.node)))));
    }

    /**
     * Returns this law as a component of one whose support may be wider. Its expressions then hold outside its own support, and stay
     * in range long after its share has underflowed.
     */
    public LawExpression asComponent(Support own, Support whole) {
        return new LawExpression(scales.withTailInRange().extended(own, whole));
    }

    /** Returns this law, but undefined where an expression is negative, as where rounding would swamp it. */
    public LawExpression onlyWhere(Expression notNegative) {
        return new LawExpression(scales.guardedBy(algebra.raw(Op.NOT_NEGATIVE, notNegative.node)));
    }

    /** Returns this law, but undefined wherever another is. */
    public LawExpression onlyWhereDefined(LawExpression other) {
        return new LawExpression(scales.guardedBy(other.scales.guard()));
    }

    private Expression wrapped(Node node) {
        return new Expression(algebra, node);
    }
}
