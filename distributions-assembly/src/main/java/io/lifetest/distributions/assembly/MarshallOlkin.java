package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.numerics.LogSpace;
import java.util.List;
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
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        Algebra algebra = baseline.algebra();
        Node logAlpha = algebra.log(p.get(0));
        Node logShare = algebra.negate(
                algebra.raw(Op.LOG, algebra.add(baseline.cdf(), algebra.multiply(p.get(0), baseline.survival()))));
        return baseline.times(logShare, algebra.add(logAlpha, logShare), algebra.sum(logAlpha, logShare, logShare));
    }
}
