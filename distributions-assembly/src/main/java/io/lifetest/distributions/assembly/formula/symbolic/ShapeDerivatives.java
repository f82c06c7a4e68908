package io.lifetest.distributions.assembly.formula.symbolic;

import io.lifetest.numerics.IncompleteBeta;
import io.lifetest.numerics.IncompleteGamma;
import io.lifetest.numerics.RecentResults;

/** Remembers recent derivatives of the incomplete functions. One sum gives them all, and a tape asks for each in turn. */
final class ShapeDerivatives {
    /** Several times the rows of a kernel. */
    private static final int SLOTS = 4093;

    private static final RecentResults<IncompleteGamma.ByShape> GAMMA =
            new RecentResults<>(SLOTS, at -> new IncompleteGamma(at[1], Math.exp(at[0]), at[0]).byShape(at[2]));
    private static final RecentResults<IncompleteBeta.ByShapes> BETA =
            new RecentResults<>(SLOTS, at -> new IncompleteBeta(at[0], at[1], at[2]).byShapes());

    private ShapeDerivatives() {}

    static IncompleteGamma.ByShape ofGamma(double logY, double shape, double logOdds) {
        return GAMMA.of(logY, shape, logOdds);
    }

    static IncompleteBeta.ByShapes ofBeta(double logOdds, double a, double b) {
        return BETA.of(logOdds, a, b);
    }
}
