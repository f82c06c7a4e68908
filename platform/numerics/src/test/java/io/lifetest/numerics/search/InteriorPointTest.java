package io.lifetest.numerics.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class InteriorPointTest {
    /** The point nearest to (3, 2, 1) with x + y ≤ 2 and x ≤ 1 is the corner (1, 1, 1). */
    @Test
    void itEndsInACornerFromAStartOutside() {
        Objective distance = p -> p[0] + p[1] > 2 || p[0] > 1
                ? Double.NEGATIVE_INFINITY
                : -Math.pow(p[0] - 3, 2) - Math.pow(p[1] - 2, 2) - Math.pow(p[2] - 1, 2);
        Climb top = new InteriorPoint(distance, p -> new double[] {2 - p[0] - p[1], 1 - p[0]})
                .maximise(new double[] {4, 4, 4})
                .orElseThrow();
        assertThat(top.point()).containsExactly(new double[] {1, 1, 1}, within(1e-5));
    }

    @Test
    void aPoleOnTheBoundIsNoMaximum() {
        Objective pole = p -> p[0] < 1 ? -0.5 * Math.log(1 - p[0]) : Double.NEGATIVE_INFINITY;
        assertThat(new InteriorPoint(pole, p -> new double[] {1 - p[0]}).maximise(new double[] {0}))
                .isEmpty();
    }
}
