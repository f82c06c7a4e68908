package io.lifetest.distributions.assembly;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import java.util.List;
import java.util.Optional;

/** The quadratic rank transmutation. Swapping F with S and λ with −λ leaves it unchanged. */
public final class Transmuted extends Distortion {
    public Transmuted() {
        super(
                "transmuted",
                "Transmuted: cdf F (1 + lambda S), -1 < lambda < 1",
                Parameter.of("lambda", new Domain(-1, 1)));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        return Tails.ofSmaller(
                baseline.logCdf() + Math.log1p(p[0] * Math.exp(baseline.logSurvival())),
                baseline.logSurvival() + Math.log1p(-p[0] * Math.exp(baseline.logCdf())));
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        return Optional.of(Tails.ofSmaller(root(distorted.logCdf(), p[0]), root(distorted.logSurvival(), -p[0])));
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        double cdf = Math.exp(baseline.logCdf());
        return Math.log1p(p[0] * (1 - 2 * cdf)) - Math.log1p(-p[0] * cdf);
    }

    private static double root(double logTail, double lambda) {
        return logTail
                - Math.log((1
                                + lambda
                                + Math.sqrt(Math.max(0, (1 + lambda) * (1 + lambda) - 4 * lambda * Math.exp(logTail))))
                        / 2);
    }

    @Override
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        Algebra algebra = baseline.algebra();
        Node early = algebra.multiply(p.get(0), baseline.survival());
        Node late = algebra.multiply(p.get(0), baseline.cdf());
        return baseline.times(
                algebra.raw(Op.LOG1P, early),
                algebra.raw(Op.LOG1P, algebra.negate(late)),
                algebra.raw(Op.LOG1P, algebra.subtract(early, late)));
    }
}
