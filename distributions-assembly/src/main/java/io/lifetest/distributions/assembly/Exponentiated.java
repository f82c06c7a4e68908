package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import java.util.List;
import java.util.Optional;

/** Raises the cdf to a power. */
public final class Exponentiated extends Distortion {
    public Exponentiated() {
        super("exponentiated", "Exponentiated: cdf F^a", Parameter.positive("a"));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        return baseline.cdfToThe(p[0]);
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        return Optional.of(distorted.cdfToThe(1 / p[0]));
    }

    @Override
    double cdfPower(double[] p) {
        return p[0];
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        return logHazardRatio(baseline, p[0]);
    }

    static double logHazardRatio(Tails baseline, double power) {
        double logSurvival = baseline.cdfToThe(power).logSurvival();
        return Math.max(logSurvival, baseline.logSurvival()) < Tails.NEGLIGIBLE
                ? 0
                : Math.log(power) + baseline.logSurvival() - logSurvival;
    }

    @Override
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        return baseline.cdfToThe(p.get(0));
    }
}
