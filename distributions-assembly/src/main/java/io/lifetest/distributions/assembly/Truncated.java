package io.lifetest.distributions.assembly;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.Substitution;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.numerics.LogSpace;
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
    LifetimeDistribution make(AssembledFamily.Parts parts) {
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

    private static final class Family extends AssembledFamily {
        private final Optional<Support> bounds;

        Family(Parts parts, Optional<Support> bounds) {
            super(parts, bounds.isPresent() ? List.of() : List.of(Parameter.threshold("threshold")));
            this.bounds = bounds;
        }

        @Override
        SymbolicLaw symbolic(List<Node> own, List<SymbolicLaw> baselines) {
            SymbolicLaw baseline = baselines.get(0);
            Algebra algebra = baseline.algebra();
            Support whole = fixedSupport(0);
            Node lower = bounds.map(kept -> algebra.constant(kept.lower())).orElseGet(() -> own.get(0));
            SymbolicLaw later = lower.is(whole.lower()) ? baseline : after(baseline, lower);
            return bounds.filter(kept -> kept.upper() < whole.upper())
                    .map(kept -> before(later, algebra.constant(kept.upper())))
                    .orElse(later)
                    .guardedBy(baseline.guard());
        }

        @Override
        public Support support(double[] p) {
            return bounds.orElseGet(() -> Support.from(p[0]));
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return tails(x, p).logSurvival();
        }

        @Override
        public double logCdf(double x, double[] p) {
            return tails(x, p).logCdf();
        }

        @Override
        public double logHazard(double x, double[] p) {
            Law law = law(0, p);
            double upper = support(p).upper();
            return Double.isInfinite(upper) ? law.logHazard(x) : law.logDensity(x) - law.logProbability(x, upper);
        }

        @Override
        public double timeAtCumulativeHazard(double h, double[] p) {
            Law law = law(0, p);
            Support support = support(p);
            double start = law.logSurvival(support.lower());
            double passing = law.logSurvival(support.upper()) - start;
            double failed = Math.expm1(-h) * Math.expm1(passing);
            double extra =
                    failed < 0.5 ? -Math.log1p(-failed) : -LogSpace.logSumExp(passing, LogSpace.log1mExp(passing) - h);
            return Math.max(
                    support.lower(),
                    Math.min(Math.nextDown(support.upper()), law.timeAtCumulativeHazard(extra - start)));
        }

        @Override
        public List<double[]> startingValues(Sample sample) {
            return startOf(0, sample)
                    .map(start -> bounds.isPresent() ? start : join(new double[] {sample.firstFailure()}, start))
                    .stream()
                    .toList();
        }

        private static SymbolicLaw after(SymbolicLaw law, Node lower) {
            Algebra algebra = law.algebra();
            Node logSurvival =
                    algebra.subtract(law.logSurvival(), new Substitution(algebra, lower).in(law.logSurvival()));
            Node log = algebra.raw(Op.LOG, algebra.negate(logSurvival));
            return SymbolicLaw.ofLogCumulativeHazard(algebra, log, algebra.subtract(law.logHazard(), log))
                    .withHazard(logSurvival, law.logHazard())
                    .guardedBy(guard(algebra, new Substitution(algebra, lower).in(law.logSurvival())));
        }

        private static SymbolicLaw before(SymbolicLaw law, Node upper) {
            Algebra algebra = law.algebra();
            Substitution atEnd = new Substitution(algebra, upper);
            Node logKept = atEnd.in(law.logCdf());
            // S(x) − S(upper), from the ratio of the cumulative hazards, which holds its digits in both tails.
            Node logGap = algebra.add(
                    atEnd.in(law.logCumulativeHazard()),
                    algebra.raw(
                            Op.LOG1M_EXP,
                            algebra.subtract(law.logCumulativeHazard(), atEnd.in(law.logCumulativeHazard()))));
            Node minusKept = algebra.negate(logKept);
            return law.times(minusKept, algebra.add(algebra.raw(Op.LOG1M_EXP_NEG_EXP, logGap), minusKept), minusKept)
                    .guardedBy(algebra.add(law.guard(), guard(algebra, logKept)));
        }

        private static Node guard(Algebra algebra, Node logKept) {
            return algebra.raw(Op.NOT_NEGATIVE, algebra.subtract(logKept, algebra.constant(LEAST_LOG_KEPT)));
        }

        private Tails tails(double x, double[] p) {
            Law law = law(0, p);
            Support support = support(p);
            double kept = law.logProbability(support.lower(), support.upper());
            return kept < LEAST_LOG_KEPT
                    ? new Tails(Double.NaN, Double.NaN)
                    : Tails.ofSmaller(
                            law.logProbability(support.lower(), x) - kept,
                            law.logProbability(x, support.upper()) - kept);
        }
    }
}
