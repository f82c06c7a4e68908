package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.likelihood.Recipe;
import io.lifetest.numerics.LogSpace;
import java.util.Optional;

/** Multiplies the odds of surviving by α. */
public final class MarshallOlkin extends Distortion {
    public MarshallOlkin() {
        super("marshall-olkin", "Marshall-Olkin: survival alpha S/(1 - (1 - alpha) S)", Parameter.positive("alpha"));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        return Tails.ofLogOdds(baseline.logOdds() - Math.log(p[0]));
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        return Optional.of(Tails.ofLogOdds(distorted.logOdds() + Math.log(p[0])));
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        return -LogSpace.logSumExp(baseline.logCdf(), Math.log(p[0]) + baseline.logSurvival());
    }

    @Override
    Optional<Recipe> recipe() {
        return Optional.of(Recipe.of("log1p(expm1(H)/alpha)", "H - G - log(alpha)"));
    }
}
