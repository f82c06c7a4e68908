package io.lifetest.distributions.assembly;

import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import java.util.List;
import java.util.Optional;

/** Raises the cdf to one power, and the survival function that results to another. */
public final class Kumaraswamy extends Distortion {
    public Kumaraswamy() {
        super("kumaraswamy", "Kumaraswamy: survival (1 - F^a)^b", Parameter.positive("a"), Parameter.positive("b"));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        return baseline.cdfToThe(p[0]).survivalToThe(p[1]);
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        return Optional.of(distorted.survivalToThe(1 / p[1]).cdfToThe(1 / p[0]));
    }

    @Override
    double cdfPower(double[] p) {
        return p[0];
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        return Math.log(p[1]) + Exponentiated.logHazardRatio(baseline, p[0]);
    }

    @Override
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        return baseline.cdfToThe(p.get(0)).survivalToThe(p.get(1));
    }
}
