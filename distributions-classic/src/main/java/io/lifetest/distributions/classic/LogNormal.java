package io.lifetest.distributions.classic;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.FormulaFamily;
import java.util.List;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The lognormal family. */
public final class LogNormal extends FormulaFamily {
    private static final int MU = 0;
    private static final int SIGMA = 1;
    private static final double ROOT_2 = Math.sqrt(2);

    public LogNormal() {
        super(
                "lognormal",
                "Lognormal: log x is normal with mean mu and standard deviation sigma, x > 0",
                "pnorm((mu - log(x))/sigma)",
                Support.POSITIVE,
                Parameter.of("mu", Domain.REAL),
                Parameter.positive("sigma"));
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        if (h > 700) {
            return super.timeAtCumulativeHazard(h, p);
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
}
