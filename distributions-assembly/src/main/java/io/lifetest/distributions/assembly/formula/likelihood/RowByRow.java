package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.Law;

/** What a kernel totals, from the law's own methods: slow, but sound where a formula or a quadrature rule is not. */
public final class RowByRow {
    private RowByRow() {}

    public static double value(Law law, double[] times, double[] failures, double[] exits) {
        double sum = 0;
        for (int i = 0; i < times.length && sum > Double.NEGATIVE_INFINITY; i++) {
            double others = exits[i] - failures[i];
            sum += (failures[i] == 0 ? 0 : failures[i] * law.logDensity(times[i]))
                    + (others == 0 ? 0 : others * law.logSurvival(times[i]));
        }
        return sum;
    }
}
