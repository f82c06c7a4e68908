package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import java.util.List;
import java.util.Optional;

/** Gives the odds of failing a Weibull law. */
public final class WeibullG extends Distortion {
    public WeibullG() {
        super("weibull-g", "Weibull-G: survival exp(-a (F/S)^b)", Parameter.positive("a"), Parameter.positive("b"));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        return Tails.ofLogCumulativeHazard(Math.log(p[0]) + p[1] * baseline.logOdds());
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        return Optional.of(Tails.ofLogOdds((distorted.logCumulativeHazard() - Math.log(p[0])) / p[1]));
    }

    @Override
    double cdfPower(double[] p) {
        return p[1];
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        return Math.log(p[0]) + Math.log(p[1]) - p[1] * baseline.logSurvival();
    }

    @Override
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        Algebra algebra = baseline.algebra();
        return SymbolicLaw.ofLogCumulativeHazard(
                algebra,
                algebra.add(algebra.log(p.get(0)), algebra.multiply(p.get(1), baseline.logOdds())),
                algebra.add(algebra.log(p.get(1)), baseline.logOddsSlope()));
    }
}
