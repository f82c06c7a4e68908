package io.lifetest.distributions.classic;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.StandardNormal;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The lognormal family. */
public final class LogNormal implements LifetimeDistribution {
    private static final int MU = 0;
    private static final int SIGMA = 1;
    private static final double ROOT_2 = Math.sqrt(2);

    @Override
    public String id() {
        return "lognormal";
    }

    @Override
    public String summary() {
        return "Lognormal: log x is normal with mean mu and standard deviation sigma, x > 0";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("mu", Domain.REAL), Parameter.positive("sigma"));
    }

    @Override
    public Support support(double[] p) {
        return Support.POSITIVE;
    }

    @Override
    public double logDensity(double x, double[] p) {
        double z = standardised(x, p);
        return -z * z / 2 - StandardNormal.LOG_ROOT_2_PI + logJacobian(x, p);
    }

    @Override
    public double logSurvival(double x, double[] p) {
        return logNormalTail(standardised(x, p));
    }

    @Override
    public double logCdf(double x, double[] p) {
        return logNormalTail(-standardised(x, p));
    }

    @Override
    public double logHazard(double x, double[] p) {
        return logNormalHazard(standardised(x, p)) + logJacobian(x, p);
    }

    @Override
    public double logReversedHazard(double x, double[] p) {
        return logNormalHazard(-standardised(x, p)) + logJacobian(x, p);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        if (h > 700) {
            return LifetimeDistribution.super.timeAtCumulativeHazard(h, p);
        }
        double z = ROOT_2 * (h < 0.5 ? -InverseErfc.value(-2 * Math.expm1(-h)) : InverseErfc.value(2 * Math.exp(-h)));
        return Math.exp(p[MU] + p[SIGMA] * z);
    }

    @Override
    public double mean(double[] p) {
        return Math.exp(p[MU] + p[SIGMA] * p[SIGMA] / 2);
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return List.of(new double[] {Math.log(sample.typicalTime()), 1});
    }

    /** Log time has a log-concave density, with a location and a scale. */
    @Override
    public boolean hasSinglePeak() {
        return true;
    }

    private static double standardised(double x, double[] p) {
        return (Math.log(x) - p[MU]) / p[SIGMA];
    }

    private static double logJacobian(double x, double[] p) {
        return -Math.log(x) - Math.log(p[SIGMA]);
    }

    private static double logNormalTail(double z) {
        return StandardNormal.logCdf(-z, StandardNormal.scaledTail(z));
    }

    private static double logNormalHazard(double z) {
        return StandardNormal.logReversedHazard(-z, StandardNormal.scaledTail(z));
    }

    @Override
    public Optional<String> cumulativeHazardFormula() {
        return Optional.of("-log(pnorm((mu - log(x))/sigma))");
    }
}
