package io.lifetest.expressions.integrals;

import io.lifetest.api.model.Hazards;
import java.util.Arrays;

/** A hazard's integral up to each of some times. */
record HazardIntegrals(GapIntegrals gaps, Accuracy accuracy) implements Hazards.Columns {

    @Override
    public void fill(double[] p, int order, double[][] out) {
        int parameters = order > 0 ? p.length : 0;
        if (order > 0 && gaps.moves(-1)) {
            Arrays.fill(out[0], Double.NaN);
            return;
        }
        GapSweep sweep = new GapSweep(gaps, p, parameters);
        sweep.addInner(accuracy.logShare, Double.POSITIVE_INFINITY);
        sweep.addTail(-1);
        for (int cut = 1; cut < gaps.cuts(); cut++) {
            sweep.gap(cut).add(sweep.gap(cut - 1));
        }
        for (int row = 0; row < gaps.rows(); row++) {
            int cut = gaps.cutOf(row);
            (cut < 0 ? new Mass(parameters) : sweep.gap(cut)).put(out, row);
        }
    }
}
