package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.numerics.LogSpace;
import java.util.List;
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
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        Algebra algebra = baseline.algebra();
        return SymbolicLaw.ofLogOdds(
                algebra,
                algebra.multiply(p.get(0), baseline.logOdds()),
                algebra.add(algebra.log(p.get(0)), baseline.logOddsSlope()));
    }
}
