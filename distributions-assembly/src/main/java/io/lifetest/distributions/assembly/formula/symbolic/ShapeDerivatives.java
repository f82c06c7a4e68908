package io.lifetest.distributions.assembly.formula.symbolic;

import io.lifetest.numerics.IncompleteBeta;
import io.lifetest.numerics.IncompleteGamma;

/** Remembers recent derivatives of the incomplete functions. One integral gives them all, and a tape asks for each in turn. */
final class ShapeDerivatives {
    /** Several times the rows of a kernel. */
    private static final int SLOTS = 4093;

    private static final RecentResults<GammaPlace, IncompleteGamma.ByShape> GAMMA = new RecentResults<>(
            SLOTS, at -> new IncompleteGamma(at.shape(), Math.exp(at.logY()), at.logY()).byShape(at.logOdds()));
    private static final RecentResults<IncompleteBeta, IncompleteBeta.ByShapes> BETA =
            new RecentResults<>(SLOTS, IncompleteBeta::byShapes);

    private ShapeDerivatives() {}

    private record GammaPlace(double logY, double shape, double logOdds) {}

    static IncompleteGamma.ByShape ofGamma(double logY, double shape, double logOdds) {
        return GAMMA.of(new GammaPlace(logY, shape, logOdds));
    }

    static IncompleteBeta.ByShapes ofBeta(double logOdds, double a, double b) {
        return BETA.of(new IncompleteBeta(logOdds, a, b));
    }
}
