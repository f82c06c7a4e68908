package io.lifetest.testkit;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;

/** A second family of the contracts' own. Under it, unlike the unit exponential, time and cumulative hazard differ. */
final class ContractWeibull implements LifetimeDistribution {
    static final Model MODEL = Model.of(new ContractWeibull());

    static Law law(double shape, double scale) {
        return Law.of(MODEL.family(), shape, scale);
    }

    /** Returns a progressive sample at the law's own quantiles, whose estimates are near the truth. */
    static Sample evenSample(Law law, int failures, int withdrawnAtEach) {
        Sample.Builder sample = Sample.builder();
        double hazard = 0;
        for (int left = failures; left > 0; left--) {
            hazard += 1.0 / left / (1 + withdrawnAtEach);
            double time = law.timeAtCumulativeHazard(hazard);
            sample.add(Observation.failure(time)).add(Observation.censored(time).times(withdrawnAtEach));
        }
        return sample.build();
    }

    @Override
    public String id() {
        return "testkit-weibull";
    }

    @Override
    public String summary() {
        return "S = exp(-(x/scale)^shape)";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.positive("shape"), Parameter.positive("scale"));
    }

    @Override
    public Support support(double[] p) {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        return Math.log(p[0] / x) + p[0] * Math.log(x / p[1]) + logSurvival(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return -Math.pow(x / p[1], p[0]);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        return p[1] * Math.pow(h, 1 / p[0]);
    }

    @Override
    public boolean hasSinglePeak() {
        return true;
    }
}
