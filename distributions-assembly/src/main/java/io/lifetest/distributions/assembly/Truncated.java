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
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** Keeps only the lifetimes between two bounds. With neither given, the lower is a threshold to estimate. */
public final class Truncated extends NamedGenerator {
    private static final Option<Double> LOWER = Option.number(
                    "lower", "the least lifetime; estimated if neither bound is given", Domain.POSITIVE)
            .orElse(0.0);
    private static final Option<Double> UPPER =
            Option.number("upper", "the greatest lifetime", Domain.POSITIVE).orElse(Double.POSITIVE_INFINITY);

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
        Support whole = Model.of(parts.withoutThreshold().baseline()).widestSupport();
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

        private Tails tails(double x, double[] p) {
            Law law = law(0, p);
            Support support = support(p);
            double kept = law.logProbability(support.lower(), support.upper());
            // Dividing by so small a probability would leave rounding errors for a maximiser to climb.
            return kept < -1e5
                    ? new Tails(Double.NaN, Double.NaN)
                    : Tails.ofSmaller(
                            law.logProbability(support.lower(), x) - kept,
                            law.logProbability(x, support.upper()) - kept);
        }
    }
}
