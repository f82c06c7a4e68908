package io.lifetest.inference.bayes;

import static io.lifetest.inference.bayes.Posteriors.PUMPS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.Domain;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class PosteriorModesTest {
    /** The likelihood is symmetric about 3, with a hill near −0.4 and another near 6.4. The expected mean is a sum over a grid. */
    @Test
    void aSecondModeThatNoAscentReachesIsSampled() {
        DoubleUnaryOperator density = mu ->
                Math.exp(PUMPS.failures() * (Folded.logRate(mu) - Math.exp(Folded.logRate(mu)) / PUMPS.crudeRate())
                        - Math.pow((mu - 2) / 10, 2) / 2);
        double mass = 0;
        double moment = 0;
        for (double mu = -10; mu < 16; mu += 0.01) {
            mass += density.applyAsDouble(mu);
            moment += mu * density.applyAsDouble(mu);
        }

        FitRequest request = FitRequest.of(Model.of(new Folded()), PUMPS).withPriors("mu=normal(2, 10)");

        assertThat(Posteriors.quickly(request).parameter("mu").value().orElseThrow())
                .isCloseTo(moment / mass, within(0.1));
    }

    private static final class Folded implements LifetimeDistribution {
        static double logRate(double mu) {
            return mu * (6 - mu) / 12;
        }

        @Override
        public String id() {
            return "folded";
        }

        @Override
        public String summary() {
            return "Exponential with each rate at two values of mu";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("mu", Domain.REAL));
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return logRate(p[0]) + logSurvival(x, p);
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -x * Math.exp(logRate(p[0]));
        }
    }
}
