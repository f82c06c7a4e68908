package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchCumulativeHazard;
import java.util.Arrays;

/** A hazard's integral up to each of some times. */
record HazardIntegrals(GapIntegrals gaps, Accuracy accuracy) implements BatchCumulativeHazard.Columns {
    @Override
    public void values(double[] p, double[] out) {
        fill(p, 0, new double[][] {out});
    }

    @Override
    public void derivatives(double[] p, double[][] out) {
        if (gaps.moves(-1)) {
            Arrays.fill(out[0], Double.NaN);
        } else {
            fill(p, p.length, out);
        }
    }

    @Override
    public boolean keepsDigitsNearZero() {
        return true;
    }

    private void fill(double[] p, int parameters, double[][] out) {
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
