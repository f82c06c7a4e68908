package io.lifetest.expressions;

import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.symbolic.Ratios;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A family that is one formula: its survival function, as users would type it. Override {@link #timeAtCumulativeHazard}, {@link #mean} and
 * {@link #startingValues} where it has them. {@code lifetest check} shows whether the formula keeps both tails.
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class FormulaFamily extends ExpressionFamily {
    private final String id;
    private final String summary;
    private final String survival;
    private final Support support;
    private final List<Parameter> parameters;

    /** The place of the parameter that starts the support, or −1. */
    private final int threshold;

    /**
     * States the family.
     *
     * @param survival in x and the parameters' names, such as {@code exp(-(x/scale)^shape)}
     * @param support its start is replaced by the parameter that is a {@link Parameter#threshold}, if one is
     */
    protected FormulaFamily(String id, String summary, String survival, Support support, Parameter... parameters) {
        this.id = id;
        this.summary = summary;
        this.survival = survival;
        this.support = support;
        this.parameters = List.of(parameters);
        this.threshold = IntStream.range(0, parameters.length)
                .filter(i -> parameters[i].isThreshold() && !parameters[i].isUpperThreshold())
                .findFirst()
                .orElse(-1);
    }

    /** Does the same for parameters that are all positive. */
    protected FormulaFamily(String id, String summary, String survival, Support support, String... positive) {
        this(
                id,
                summary,
                survival,
                support,
                Arrays.stream(positive).map(Parameter::positive).toArray(Parameter[]::new));
    }

    /** Override it, with {@link #read}, only if the cdf or the density cancels when it is derived from the survival function. */
    @Override
    protected LawExpression law(Expression x, List<Expression> p) {
        return LawExpression.ofSurvival(read(survival, x, p));
    }

    /** Reads a formula in x and the parameters' names. */
    protected final Expression read(String formula, Expression x, List<Expression> p) {
        Expression start = threshold < 0 ? x.constant(support.lower()) : p.get(threshold);
        return x.with(Ratios.pastStart(x.algebra, start.node, StatedFormula.read(formula, parameters, x, p).node));
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    /** Override it if an end depends on the parameters in any other way. */
    @Override
    public Support support(double[] p) {
        return threshold < 0 ? support : new Support(p[threshold], support.includesLower(), support.upper());
    }
}
