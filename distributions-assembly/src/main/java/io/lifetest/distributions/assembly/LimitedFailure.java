package io.lifetest.distributions.assembly;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import java.util.List;
import java.util.Optional;

/** Only a share of the units can fail; the rest last for ever. */
public final class LimitedFailure extends Distortion {
    public LimitedFailure() {
        super(
                "limited-failure",
                "Limited failure: cdf p F, where only the share p can fail",
                Parameter.of("p", Domain.UNIT));
    }

    @Override
    Tails distort(Tails baseline, double[] p) {
        return Tails.ofSmaller(
                Math.log(p[0]) + baseline.logCdf(), Math.log(1 - p[0] + p[0] * Math.exp(baseline.logSurvival())));
    }

    @Override
    Optional<Tails> restore(Tails distorted, double[] p) {
        return Optional.of(Tails.ofLogSurvival(Math.min(0, distorted.logCdf() - Math.log(p[0])))
                .swapped());
    }

    @Override
    double logHazardRatio(Tails baseline, double[] p) {
        return Math.log(p[0]) + baseline.logSurvival() - distort(baseline, p).logSurvival();
    }

    @Override
    List<double[]> ownStarts(Sample sample) {
        double seen = sample.failures() / (sample.units() + 1);
        return List.of(new double[] {seen}, new double[] {Math.sqrt(seen)});
    }

    /** If the failures are over, they alone are a sample of the baseline. */
    @Override
    Sample baselineData(Sample sample) {
        return Sample.of(
                sample.observations().stream().filter(Observation::isFailure).toList());
    }

    @Override
    SymbolicLaw distort(SymbolicLaw baseline, List<Node> p) {
        Algebra algebra = baseline.algebra();
        Node logShare = algebra.log(p.get(0));
        Node logSurvival = algebra.raw(
                Op.LOG, algebra.add(algebra.oneMinus(p.get(0)), algebra.multiply(p.get(0), baseline.survival())));
        return baseline.times(logShare, algebra.subtract(logSurvival, baseline.logSurvival()), logShare);
    }
}
