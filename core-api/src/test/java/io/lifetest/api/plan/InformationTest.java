package io.lifetest.api.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.lifetest.api.ConstantHazard;
import io.lifetest.api.data.Observation;
import io.lifetest.api.model.Model;
import org.junit.jupiter.api.Test;

/** The information about the logarithm of a constant hazard. */
class InformationTest {
    private final Information information = new Information(Model.of(new ConstantHazard()), ConstantHazard.law(2));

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
