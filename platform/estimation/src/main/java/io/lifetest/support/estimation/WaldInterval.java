package io.lifetest.support.estimation;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.IntervalTrait;
import io.lifetest.api.spec.Options;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The estimate plus or minus a multiple of its standard error, on its own scale or on the unconstrained one. */
record WaldInterval(String id, String summary, boolean unconstrained) implements IntervalKind {
    static final WaldInterval PLAIN =
            new WaldInterval("wald", "Estimate +/- z standard errors, not cut off at the domain's edge", false);
    static final WaldInterval LOG =
            new WaldInterval("log-wald", "Wald on the log scale (logit for a probability), mapped back", true);

    @Override
    public Set<IntervalTrait> traits() {
        return unconstrained ? Set.of(IntervalTrait.QUICK) : Set.of();
    }

    @Override
    public Function<Estimand, Optional<Interval>> prepare(Inference inference, Options options) {
        double z = inference.criticalValue();
        return estimand -> Optional.of(
                        unconstrained ? mappedBack(inference, estimand, z) : plain(inference, estimand, z))
                .filter(interval -> interval.low() <= interval.high());
    }

    private static Interval mappedBack(Inference inference, Estimand estimand, double z) {
        Solution solution = inference.solution();
        double centre = estimand.unconstrained(solution);
        double margin = z * inference.unconstrainedError(estimand);
        Domain domain = estimand.domain();
        return new Interval(domain.fromUnconstrained(centre - margin), domain.fromUnconstrained(centre + margin));
    }

    private static Interval plain(Inference inference, Estimand estimand, double z) {
        double centre = estimand.estimate(inference.solution());
        double margin = z * inference.standardError(estimand);
        Bound bound = inference.request().bound();
        if ((bound != Bound.UPPER && centre - margin < estimand.domain().lower())
                || (bound != Bound.LOWER && centre + margin > estimand.domain().upper())) {
            inference
                    .fit()
                    .warn(
                            "interval-leaves-domain",
                            "The Wald interval of " + estimand.name() + " holds impossible values, a sign that its"
                                    + " normal approximation is poor; use the default interval.");
        }
        return new Interval(centre - margin, centre + margin);
    }
}
