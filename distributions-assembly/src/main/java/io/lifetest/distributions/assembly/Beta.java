package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** Puts the cdf through the regularised incomplete beta function. */
public final class Beta extends Distortion {
    private static final int MOST_TERMS = 100_000;

    public Beta() {
        super("beta", "Beta: cdf I(F; a, b)", Parameter.positive("a"), Parameter.positive("b"));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        return baseline.logOdds() < 0
                ? fromSmallTail(baseline, p[0], p[1])
                : fromSmallTail(baseline.swapped(), p[1], p[0]).swapped();
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        return Optional.empty();
    }

    @Override
    double cdfPower(double[] p) {
        return p[0];
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        return baseline.logSurvival() + Math.log(p[0] + p[1]) < Tails.NEGLIGIBLE
                        && baseline.logSurvival() < Tails.NEGLIGIBLE
                ? Math.log(p[1])
                : p[1] * baseline.logSurvival()
                        - LogBeta.value(p[0], p[1])
                        - distort(baseline, p).logSurvival();
    }

    /** Commons Numbers gives no logarithm, so a tail that underflows comes from its series. */
    private static Tails fromSmallTail(Tails baseline, double a, double b) {
        double x = Math.exp(baseline.logCdf());
        if (a + b > 1e12) {
            return new Tails(Double.NaN, Double.NaN);
        }
        double cdf = x > 1e-290 ? RegularizedBeta.value(x, a, b) : 0;
        if (cdf < 0.5) {
            return Tails.ofLogSurvival(cdf > 1e-290 ? Math.log(cdf) : logSeries(baseline, a, b))
                    .swapped();
        }
        double survival = RegularizedBeta.complement(x, a, b);
        return Tails.ofLogSurvival(survival > 1e-290 ? Math.log(survival) : logSeries(baseline.swapped(), b, a));
    }

    private static double logSeries(Tails baseline, double a, double b) {
        double x = Math.exp(baseline.logCdf());
        double sum = 1;
        double term = 1;
        for (int n = 0; term > 1e-17 * sum; n++) {
            term *= n < MOST_TERMS ? x * (a + b + n) / (a + 1 + n) : Double.NaN;
            sum += term;
        }
        return a * baseline.logCdf() + b * baseline.logSurvival() - Math.log(a) - LogBeta.value(a, b) + Math.log(sum);
    }
}
