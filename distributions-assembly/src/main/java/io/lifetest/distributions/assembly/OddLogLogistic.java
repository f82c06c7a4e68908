package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.likelihood.Recipe;
import io.lifetest.numerics.LogSpace;
import java.util.Optional;

/** Raises the odds of failing to a power. */
public final class OddLogLogistic extends Distortion {
    public OddLogLogistic() {
        super("odd-log-logistic", "Odd log-logistic: cdf F^a/(F^a + S^a)", Parameter.positive("a"));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        return Tails.ofLogOdds(p[0] * baseline.logOdds());
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        return Optional.of(Tails.ofLogOdds(distorted.logOdds() / p[0]));
    }

    @Override
    double cdfPower(double[] p) {
        return p[0];
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        return Math.log(p[0]) - LogSpace.logSumExp(p[0] * baseline.logCdf(), p[0] * baseline.logSurvival());
    }

    @Override
    Optional<Recipe> recipe() {
        return Optional.of(
                Recipe.of("log1p_exp(a*log(expm1(H)))", "log(a) + H - log(expm1(H)) - log1p_exp(-a*log(expm1(H)))"));
    }
}
