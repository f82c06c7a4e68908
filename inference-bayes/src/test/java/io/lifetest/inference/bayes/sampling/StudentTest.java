package io.lifetest.inference.bayes.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StudentTest {
    /** From qt(u, 4) in R. */
    @Test
    void quantilesAgreeWithR() {
        double[] expected = {-416.1751403296, -7.1731822197823, -0.56864906304971, 0, 2.7764451051978};

        assertThat(Student.quantiles(new double[] {1e-10, 0.001, 0.3, 0.5, 0.975}))
                .containsExactly(expected, within(1e-10));
    }
}
