package io.lifetest.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.data.Observation;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The information about the logarithm of a constant hazard. */
class InformationTest {
    private record ConstantHazard() implements LifetimeDistribution {
        @Override
        public String id() {
            return "constant";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.positive("rate"));
        }

        @Override
        public Support support(double[] p) {
            return Support.POSITIVE;
        }

        @Override
        public double logDensity(double x, double[] p) {
            return Math.log(p[0]) - p[0] * x;
        }

        @Override
        public double logSurvival(double x, double[] p) {
            return -p[0] * x;
        }
    }

    private final Information information =
            new Information(Model.of(new ConstantHazard()), Law.of(new ConstantHazard(), 2));

    @Test
    void eachExactFailureGivesOne() {
        assertThat(information.of(Observation.failure(0.3).times(5))[0][0]).isCloseTo(5, within(1e-6));
    }

    /** One unit inspected at a hazard of h gives the binomial's h^2/(exp(h) - 1), and fails with chance 1 - exp(-h). */
    @Test
    void anInspectionGivesTheBinomials() {
        assertThat(information.of(Observation.between(0, 0.75).times(-Math.expm1(-1.5)))[0][0])
                .isCloseTo(2.25 / Math.expm1(1.5), within(1e-6));
    }
}
