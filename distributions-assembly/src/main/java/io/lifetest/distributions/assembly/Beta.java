package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.numerics.IncompleteBeta;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.LogBeta;

/** Puts the cdf through the regularised incomplete beta function. */
public final class Beta extends Distortion {

    /** If both shapes are larger, the terms of the density cancel to under eight digits, and a search would climb their rounding. */
    private static final double LARGEST_SHAPE = 1e8;

    public Beta() {
        super("beta", "Beta: cdf I(F; a, b)", Parameter.positive("a"), Parameter.positive("b"));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        if (Math.min(p[0], p[1]) > LARGEST_SHAPE) {
            return new Tails(Double.NaN, Double.NaN);
        }
        IncompleteBeta cdf = new IncompleteBeta(baseline.logOdds(), p[0], p[1]);
        double logCdf = cdf.log();
        return logCdf < -0.7
                ? Tails.ofLogSurvival(logCdf).swapped()
                : Tails.ofLogSurvival(cdf.complement().log());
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

    @Override
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        Algebra algebra = baseline.algebra();
        Node a = p.get(0);
        Node b = p.get(1);
        Node logCdf = algebra.raw(Op.LOG_BETA_CDF, baseline.logOdds(), a, b);
        return SymbolicLaw.ofTails(
                        algebra,
                        logCdf,
                        algebra.logComplement(logCdf),
                        algebra.sum(
                                baseline.logOddsSlope(),
                                algebra.multiply(a, baseline.logCdf()),
                                algebra.multiply(b, baseline.logSurvival()),
                                algebra.negate(algebra.logBeta(a, b))))
                .guardedBy(algebra.raw(
                        Op.NOT_NEGATIVE,
                        algebra.subtract(algebra.constant(LARGEST_SHAPE), algebra.raw(Op.AT_MOST, a, b))));
    }
}
