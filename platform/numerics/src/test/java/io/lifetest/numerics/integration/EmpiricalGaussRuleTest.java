package io.lifetest.numerics.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EmpiricalGaussRuleTest {
    /** Evenly spread points have Legendre's rule: the nodes ±√0.6 and 0, with 5/18, 8/18 and 5/18 of the weight. */
    @Test
    void evenPointsGiveLegendresRule() {
        EmpiricalGaussRule rule = new EmpiricalGaussRule(3);
        for (int i = 0; i < 1800; i++) {
            rule.add((i + 0.5) / 900 - 1, 0.01);
        }
        List<Double> found = new ArrayList<>();

        assertThat(rule.forEachNode(3, (node, weight) -> found.addAll(List.of(node, weight))))
                .isTrue();
        assertThat(found.stream().mapToDouble(value -> value).toArray())
                .containsExactly(new double[] {Math.sqrt(0.6), 5, 0, 8, -Math.sqrt(0.6), 5}, within(1e-4));
    }

    @Test
    void twoDistinctPointsHaveNoRuleOfThree() {
        EmpiricalGaussRule rule = new EmpiricalGaussRule(3);
        rule.add(-1, 40);
        rule.add(1, 2);
        List<Double> nodes = new ArrayList<>();

        assertThat(rule.forEachNode(3, (node, weight) -> nodes.add(node))).isFalse();
        assertThat(nodes).isEmpty();
    }
}
