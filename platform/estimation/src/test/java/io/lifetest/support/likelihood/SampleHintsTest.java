package io.lifetest.support.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.data.Sample;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.support.objective.ParametricObjective;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleHintsTest {
    /** With a shape of 1 the Weibull is the exponential, whose fitted scale is the mean. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void aFamilyWithoutStartsBeginsInTheUnitOfTheData(double unit) {
        Model model =
                Model.of(new Weibull("weibull", "", List.of(Parameter.positive("shape"), Parameter.positive("scale"))));
        ParametricObjective objective =
                new LikelihoodObjective(model, Sample.ofFailures(unit, 2 * unit, 3 * unit, 6 * unit));

        double[] start = objective.space().values(objective.anyStart().orElseThrow());

        assertThat(start[0]).isEqualTo(1);
        assertThat(start[1]).isCloseTo(3 * unit, withinPercentage(1e-9));
    }

    private record Weibull(String id, String summary, List<Parameter> parameters) implements LifetimeDistribution {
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
    }
}
