package io.lifetest.expressions.integrals;

import io.lifetest.api.model.Hazards;

/** The cumulative hazard at some times, for a law that is given by its density. It comes from the tail that keeps more digits. */
record SurvivalIntegrals(GapIntegrals gaps, Accuracy accuracy) implements Hazards.Columns {
    /** A smaller complement would keep under nine digits. */
    private static final double LEAST_COMPLEMENT = 1e-3;

    /** The same, where the other tail is partly guesswork. */
    private static final double LEAST_COMPLEMENT_IN_NEED = 1e-5;

    private static final double MOST_GUESSED = 1e-9;

    @Override
    public void fill(double[] p, int order, double[][] out) {
        int parameters = order > 0 ? p.length : 0;
        int cuts = gaps.cuts();
        GapSweep sweep = new GapSweep(gaps, p, parameters);
        double guessedLate = sweep.addTail(1);
        sweep.addInner(
                accuracy.logShare,
                guessedLate > MOST_GUESSED
                        ? Math.log(LEAST_COMPLEMENT_IN_NEED)
                        : sweep.gap(cuts).log());
        Mass[] survivals = new Mass[cuts];
        for (int cut = cuts - 1; cut >= 0; cut--) {
            survivals[cut] = sweep.gap(cut + 1).plus(cut == cuts - 1 ? new Mass(parameters) : survivals[cut + 1]);
        }
        int fromCdf = cuts == 0 ? 0 : sumEarlyCdfs(sweep, survivals, guessedLate);
        for (int row = 0; row < gaps.rows(); row++) {
            int cut = gaps.cutOf(row);
            if (cut < 0) {
                new Mass(parameters).put(out, row);
            } else if (cut < fromCdf) {
                sweep.gap(cut).putMinusLogOfComplement(parameters, out, row);
            } else {
                survivals[cut].putMinusLog(parameters, out, row);
            }
            if (parameters > 0 && gaps.moves(cut < fromCdf ? -1 : 1)) {
                out[0][row] = Double.NaN;
            }
        }
    }

    /** Returns how many of the first cuts are better served by their cdf, and leaves that in the gap that ends at each. */
    private int sumEarlyCdfs(GapSweep sweep, Mass[] survivals, double guessedLate) {
        boolean isLateTailDoubtful = guessedLate > MOST_GUESSED || gaps.moves(1);
        Mass needingDigits = survivals[accuracy == Accuracy.EACH_GAP ? 0 : survivals.length - 1];
        if (!isLateTailDoubtful && needingDigits.inUnitsOf(0) < 1 - LEAST_COMPLEMENT) {
            return 0;
        }
        double guessedEarly = sweep.addTail(-1);
        double most = isLateTailDoubtful && guessedEarly < Math.max(guessedLate, MOST_GUESSED)
                ? 1 - LEAST_COMPLEMENT_IN_NEED
                : 0.5;
        int cut = 0;
        for (; cut < survivals.length && sweep.gap(cut).inUnitsOf(0) < most; cut++) {
            sweep.gap(cut + 1).add(sweep.gap(cut));
        }
        return cut;
    }
}
