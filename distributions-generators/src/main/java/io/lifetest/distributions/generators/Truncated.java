package io.lifetest.distributions.generators;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import io.lifetest.support.generator.Assembly;
import java.util.List;
import java.util.Optional;

/** Keeps only the lifetimes between two bounds. With neither given, the lower is a threshold to estimate. */
public final class Truncated extends NamedGenerator {
    private static final Option<Double> LOWER = Option.number(
                    "lower", "the least lifetime; estimated if neither bound is given", Domain.REAL)
            .orElse(Double.NEGATIVE_INFINITY);
    private static final Option<Double> UPPER =
            Option.number("upper", "the greatest lifetime", Domain.REAL).orElse(Double.POSITIVE_INFINITY);

    /** Dividing by a smaller probability would leave rounding errors for a maximiser to climb. */
    private static final double LEAST_LOG_KEPT = -1e5;

    public Truncated() {
        super("truncated", "Truncated: the baseline, given that it lies between two bounds");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LOWER, UPPER);
    }

    @Override
    LifetimeDistribution make(Assembly.Parts parts) {
        Options options = parts.options();
        Support whole = Model.of(parts.withFixedSupports().baseline()).widestSupport();
        Support kept = new Support(
                Math.max(whole.lower(), options.get(LOWER)),
                whole.includesLower() || options.get(LOWER) > whole.lower(),
                Math.min(whole.upper(), options.get(UPPER)));
        boolean estimated = !options.has(LOWER) && !options.has(UPPER);
        if (!(kept.lower() < kept.upper()) || (estimated && (whole.lower() > 0 || Double.isFinite(whole.upper())))) {
            throw new InputException("truncated needs bounds that keep part of "
                    + parts.baseline().id() + " (" + whole + "); give lower=, upper= or both.");
        }
        return new Family(parts, estimated ? Optional.empty() : Optional.of(kept));
    }

    private static final class Family extends Assembly {
        private final Optional<Support> bounds;

        Family(Parts parts, Optional<Support> bounds) {
            super(parts, bounds.isPresent() ? List.of() : List.of(Parameter.threshold("threshold")));
            this.bounds = bounds;
        }

        @Override
        protected LawExpression combine(Expression x, List<Expression> own, List<LawExpression> baselines) {
            LawExpression baseline = baselines.get(0);
            Support whole = fixedSupport(0);
            LawExpression later = bounds.isEmpty()
                    ? after(baseline, own.get(0))
                    : bounds.get().lower() > whole.lower()
                            ? after(baseline, x.constant(bounds.get().lower()))
                            : baseline;
            return bounds.filter(kept -> kept.upper() < whole.upper())
                    .map(kept -> before(later, x.constant(kept.upper())))
                    .orElse(later);
        }

        @Override
        public Support support(double[] p) {
            return bounds.orElseGet(() -> Support.from(p[0]));
        }

        @Override
        public List<double[]> startingValues(Sample sample) {
            return startOf(0, sample)
                    .map(start -> bounds.isPresent() ? start : join(new double[] {sample.firstFailure()}, start))
                    .stream()
                    .toList();
        }

        private static LawExpression after(LawExpression law, Expression lower) {
            Expression logKept = law.logSurvival().at(lower);
            Expression logSurvival = law.logSurvival().minus(logKept);
            return LawExpression.ofLogHazards(logSurvival.negate().log(), logSurvival, law.logHazard())
                    .onlyWhereDefined(law)
                    .onlyWhere(logKept.plus(-LEAST_LOG_KEPT));
        }

        private static LawExpression before(LawExpression law, Expression upper) {
            Expression logKept = law.logCdf().at(upper);
            // S(x) − S(upper), from the ratio of the cumulative hazards, which holds its digits in both tails.
            Expression atEnd = law.logCumulativeHazard().at(upper);
            Expression gap = atEnd.plus(law.logCumulativeHazard().minus(atEnd).logComplement())
                    .exp();
            return law.times(logKept.negate(), gap.negate().logComplement().minus(logKept), logKept.negate())
                    .onlyWhere(logKept.plus(-LEAST_LOG_KEPT));
        }
    }
}
