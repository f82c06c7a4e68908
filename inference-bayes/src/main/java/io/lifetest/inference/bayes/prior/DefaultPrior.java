package io.lifetest.inference.bayes.prior;

import io.lifetest.api.Domain;
import io.lifetest.api.Text;
import io.lifetest.api.model.Parameter;
import io.lifetest.laws.Scaling;
import java.util.List;

/**
 * A proper, weakly informative prior that is the same in every unit of time. Each parameter is made a pure number by
 * the data's typical failure time, and the logarithm of that is normal about 0.
 *
 * @param spread the standard deviation on the parameter's unconstrained scale, or NaN if the prior is not normal there
 */
record DefaultPrior(Prior prior, double centre, double spread) {
    /** A pure number is within a factor of 50 of 1 with probability 0.95. */
    private static final double PURE_SPREAD = 2;

    /** Under heavy censoring a scale can lie far past every failure, so it gets a factor of 350. */
    private static final double TIMED_SPREAD = 3;

    /** Returns one coefficient's part of an {@link EffectPrior}. */
    static DefaultPrior ofCoefficient(double spread) {
        return new DefaultPrior(PriorKind.normal(0, spread), 0, spread);
    }

    static DefaultPrior of(List<Parameter> parameters, int index, Scaling unit, double typicalTime) {
        Domain domain = parameters.get(index).domain();
        if (Double.isFinite(domain.upper())) {
            return new DefaultPrior(PriorKind.uniform(domain.lower(), domain.upper()), Double.NaN, Double.NaN);
        }
        double shift = unit.power() * Math.log(typicalTime);
        double spread = unit.power() == 0 ? PURE_SPREAD : TIMED_SPREAD;
        if (domain.isReal() && unit.isBy(index)) {
            return new DefaultPrior(PriorKind.normal(0, 10 * Math.exp(shift)), 0, 10 * Math.exp(shift));
        }
        if (unit.by().isEmpty() && (domain.isReal() || domain.lower() == 0)) {
            return new DefaultPrior(
                    domain.isReal() ? PriorKind.normal(shift, spread) : PriorKind.lognormal(shift, spread),
                    shift,
                    spread);
        }
        String name = parameters.get(index).name();
        String scaled = domain.isReal()
                ? name
                : "log(" + name + (domain.lower() == 0 ? "" : " - " + Text.number(domain.lower())) + ")";
        int by = unit.by().orElse(-1);
        Prior prior = new Prior(
                scaled + " is normal(mean=" + Text.number(shift, 6) + (by < 0 ? "" : " " + parameters.get(by)) + ", sd="
                        + Text.number(spread) + ")",
                domain,
                (x, values) ->
                        PriorKind.logBell((domain.toUnconstrained(x) - shift * (by < 0 ? 1 : values[by])) / spread)
                                - Math.log(domain.jacobian(x)),
                domain.fromUnconstrained(shift),
                Prior.Spread.PROPER);
        return new DefaultPrior(prior, shift, by < 0 ? spread : Double.NaN);
    }
}
