package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.numerics.LogSpace;
import java.util.List;
import java.util.Optional;

/** The alpha-power transform. Swapping F with S and α with 1/α leaves it unchanged, which gives its other tail. */
public final class AlphaPower extends Distortion {
    public AlphaPower() {
        super("alpha-power", "Alpha power: cdf (alpha^F - 1)/(alpha - 1)", Parameter.positive("alpha"));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        double log = Math.log(p[0]);
        return Tails.ofSmaller(forward(baseline.logCdf(), log), forward(baseline.logSurvival(), -log));
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        double log = Math.log(p[0]);
        return Optional.of(
                distorted.logOdds() < 0
                        ? Tails.ofLogSurvival(backward(distorted.logCdf(), log)).swapped()
                        : Tails.ofLogSurvival(backward(distorted.logSurvival(), -log)));
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        return -LogSpace.logExprel(Math.log(p[0]) * Math.exp(baseline.logSurvival()));
    }

    private static double forward(double logTail, double logAlpha) {
        return logTail + LogSpace.logExprel(logAlpha * Math.exp(logTail)) - LogSpace.logExprel(logAlpha);
    }

    private static double backward(double logTail, double logAlpha) {
        double y = Math.exp(logTail) * Math.expm1(logAlpha);
        return logTail + LogSpace.logExprel(logAlpha) + (y == 0 ? 0 : Math.log(Math.log1p(y) / y));
    }

    @Override
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        Algebra algebra = baseline.algebra();
        Node log = algebra.log(p.get(0));
        Node exponent = algebra.multiply(log, baseline.cdf());
        Node mirrored = algebra.negate(log);
        return baseline.times(
                algebra.subtract(algebra.logExprel(exponent), algebra.logExprel(log)),
                algebra.subtract(
                        algebra.logExprel(algebra.multiply(mirrored, baseline.survival())),
                        algebra.logExprel(mirrored)),
                algebra.subtract(exponent, algebra.logExprel(log)));
    }
}
