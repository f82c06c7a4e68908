package io.lifetest.inference.mle;

import io.lifetest.api.Text;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Bound;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.fit.Setting;
import io.lifetest.api.model.Law;
import io.lifetest.laws.OrderedLaws;
import io.lifetest.numerics.Bisection;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Bounds from the units' total cumulative hazard, twice which is χ² with 2r degrees of freedom when a test stops at its r-th failure.
 * That holds for any {@link OrderedLaws}, and needs no estimate, so it serves when nothing failed too.
 */
final class ChiSquareBounds {

    /** The laws at the two bounds, each with one of half its hazard, which shows the way that an estimand moves. */
    private final Optional<Law> worst;

    private final Optional<Law> best;
    private final Optional<Law> milder;

    ChiSquareBounds(OrderedLaws laws, FitRequest request, boolean atFailure, Fit.Builder fit) {
        Sample sample = request.sample();
        ToDoubleFunction<Law> total = law -> sample.observations().stream()
                .mapToDouble(row -> row.weight() * (law.logSurvival(row.observedFrom()) - law.logSurvival(row.lower())))
                .sum();
        double failures = sample.failures();
        double tail = request.bound() == Bound.BOTH ? (1 - request.level()) / 2 : 1 - request.confidence();
        double most = gammaQuantile(atFailure ? failures : failures + 1, 1 - tail);
        worst = laws.where(total, most);
        milder = laws.where(total, most / 2);
        best = failures == 0 ? Optional.empty() : laws.where(total, gammaQuantile(failures, tail));
        String freedom = "2r = " + Text.number(2 * failures, 10);
        fit.setting(new Setting(
                "degreesOfFreedom",
                "Chi-square df",
                atFailure
                        ? freedom + ", for a test stopped at a failure"
                        : "2r + 2 = " + Text.number(2 * failures + 2, 10) + " toward short life"
                                + (failures > 0 ? " and " + freedom + " toward long" : "")
                                + ", for a test stopped at a time"));
    }

    boolean ruleOutAny() {
        return worst.isPresent();
    }

    private static double gammaQuantile(double shape, double share) {
        return Bisection.first(x -> RegularizedGamma.P.value(shape, x) >= share, 0, 100 + 10 * shape);
    }

    /** An end that no law reaches is open. */
    Optional<Interval> of(Quantity quantity) {
        Function<Optional<Law>, Double> value =
                law -> law.map(quantity::valueFor).orElse(Double.NaN);
        double one = value.apply(worst);
        double other = value.apply(best);
        if (best.isEmpty() && milder.isPresent() && worst.isPresent()) {
            double rise = quantity.unconstrainedFor(milder.get()) - quantity.unconstrainedFor(worst.get());
            other = Math.abs(rise) < 1e-9
                    ? one
                    : rise > 0
                            ? quantity.domain().upper()
                            : rise < 0 ? quantity.domain().lower() : Double.NaN;
        }
        return Optional.of(new Interval(Math.min(one, other), Math.max(one, other)))
                .filter(ends -> !ends.hasUnknownEnd() && ends.low() < Double.POSITIVE_INFINITY);
    }
}
