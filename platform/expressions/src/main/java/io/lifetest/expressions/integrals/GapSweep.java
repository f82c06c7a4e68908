package io.lifetest.expressions.integrals;

import static io.lifetest.expressions.integrals.PanelRates.NEGLIGIBLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sums {@link GapIntegrals} at one set of parameter values. A panel is halved until every gap on it has nine digits of its own, as a
 * spacing needs. A gap for which that fails is spoilt.
 */
final class GapSweep {
    /** The polynomial's last coefficients overstate an integral's error about a hundredfold. */
    private static final double AGREEMENT = 3e-9;

    /** A misfit this small that halving does not cure is the formula's rounding. */
    private static final double ROUNDING = 1e-6;

    private static final int DEEPEST = 45;
    private static final int MOST_HALVINGS_OF_A_GAP = 150;

    /** A panel that can be halved no further, as at a jump, with a bound on its integral. */
    private record Unresolved(int gap, double logMost) {}

    private final List<Unresolved> unresolved = new ArrayList<>();
    private final GapIntegrals integrals;
    private final double[] p;
    private final int parameters;
    private final Mass[] masses;
    private final int[] halvings;
    private final double[] logsAtCuts;
    private final PanelRates rates;
    private double logLargest = Double.NEGATIVE_INFINITY;
    private double logCeiling = Double.NEGATIVE_INFINITY;
    private double logFloorShare;

    /** Takes the number of parameters to differentiate by: all or none. */
    GapSweep(GapIntegrals integrals, double[] p, int parameters) {
        this.integrals = integrals;
        this.p = p;
        this.parameters = parameters;
        masses = new Mass[integrals.cuts() + 1];
        Arrays.setAll(masses, gap -> new Mass(parameters));
        halvings = new int[masses.length];
        rates = new PanelRates(p, parameters);
        logsAtCuts = new double[integrals.cuts()];
    }

    /**
     * Sums the gaps between the times. One that is small beside the largest, and beside a ceiling, needs only the digits that show in a share of those.
     */
    void addInner(double logShare, double logOfCeiling) {
        logFloorShare = logShare;
        logCeiling = logOfCeiling;
        integrals.inner().ifPresent(panel -> {
            integrals.atCuts().logs(p, logsAtCuts);
            add(panel, Double.POSITIVE_INFINITY);
        });
        requireResolved();
    }

    /** Returns the gap that ends at a cut. The first and the last are whole once their tails have been added. */
    Mass gap(int cut) {
        return masses[cut];
    }

    /**
     * Sums a tail, on side 1 or −1, and returns the share of it that lies past the range of doubles. The rate is taken to go on there as the
     * power that it has become. Every panel is looked at, since a far one may hold a further mode.
     */
    double addTail(int side) {
        if (integrals.cuts() == 0) {
            return 0;
        }
        GapIntegrals.Tail tail = integrals.tail(side);
        Mass mass = masses[side < 0 ? 0 : masses.length - 1];
        RateNodes probes = tail.probes();
        double[] probed = new double[probes.size()];
        probes.logs(p, probed);
        for (int k = 0; k < tail.panels().size(); k++) {
            if (k == 0 || counts(probed, k, mass)) {
                add(tail.panels().get(k), Double.POSITIVE_INFINITY);
            }
        }
        int last = probed.length - 1;
        double logRest = Double.NEGATIVE_INFINITY;
        if (Double.isFinite(probed[last]) && mass.inUnitsOf(probed[last]) * NEGLIGIBLE < 1) {
            if (probed[last - 1] - probed[last] > 1e-9) {
                Mass rest = probes.exponentialFrom(last, last - 1, probed, p, parameters);
                mass.add(rest);
                logRest = rest.log();
            } else {
                mass.spoil();
            }
        }
        requireResolved();
        return mass.log() > Double.NEGATIVE_INFINITY ? Math.exp(logRest - mass.log()) : Double.POSITIVE_INFINITY;
    }

    /** Returns whether a tail's panel may add to it. */
    private static boolean counts(double[] probed, int panel, Mass mass) {
        double least = mass.log() + Math.log(NEGLIGIBLE);
        return !(least > Double.NEGATIVE_INFINITY)
                || Arrays.stream(probed, panel * GapIntegrals.PROBES, (panel + 1) * GapIntegrals.PROBES + 1)
                        .anyMatch(log -> log > least && log < Double.POSITIVE_INFINITY);
    }

    private void add(RatePanel panel, double misfitOfParent) {
        RatePanel.Piece[] pieces = panel.pieces();
        int gap = pieces[0].gap();
        if (masses[gap].isSpoilt()) {
            return;
        }
        if (!rates.read(panel)) {
            // A formula may overflow where its tail has died away.
            if (rates.hasOverflow() && !(isTail(gap) && masses[gap].log() > Double.NEGATIVE_INFINITY)) {
                spoil(gap);
            }
            return;
        }
        double top = rates.logHighest();
        double floor = Math.exp(logFloorShare + Math.min(logLargest, logCeiling) - top);
        if (pieces.length == 1 && (floor + masses[gap].inUnitsOf(top)) * NEGLIGIBLE > pieces[0].length()) {
            return;
        }
        if (pieces.length == 1 && rates.isRemoteAndSteep()) {
            rates.addAsExponential(panel, masses[gap]);
            return;
        }
        double misfit = rates.misfit();
        boolean isRounding = misfit < ROUNDING && 4 * misfit > misfitOfParent;
        double agreement = isRounding ? 3 * ROUNDING : AGREEMENT;
        if (fits(pieces, top, floor, misfit, agreement)) {
            accept(panel);
        } else if (panel.depth() == DEEPEST && Double.isFinite(misfit)) {
            accept(panel);
            unresolved.add(new Unresolved(gap, top + Math.log(pieces[0].length())));
        } else if (panel.depth() == DEEPEST || halvings[gap]++ > MOST_HALVINGS_OF_A_GAP) {
            spoil(gap);
        } else {
            // Once the higher half is counted, the other may need few digits or none.
            List<RatePanel> halves = panel.halves();
            int higher = rates.isHighestInLaterHalf() ? 0 : 1;
            add(halves.get(higher), misfit);
            add(halves.get(1 - higher), misfit);
        }
    }

    private void requireResolved() {
        for (Unresolved panel : unresolved) {
            if (masses[panel.gap()].inUnitsOf(panel.logMost()) * ROUNDING < 1) {
                spoil(panel.gap());
            }
        }
        unresolved.clear();
    }

    private boolean isTail(int gap) {
        return gap == masses.length - 1 || gap == 0;
    }

    /** The other tail can stand in for one, but nothing for a gap between the times. */
    private void spoil(int gap) {
        (isTail(gap) ? List.of(masses[gap]) : List.of(masses)).forEach(Mass::spoil);
    }

    /** The polynomial must meet the rate at the data's own times too, where a narrow spike would give a likelihood a false peak. */
    private boolean fits(RatePanel.Piece[] pieces, double top, double floor, double misfit, double agreement) {
        if (misfit > agreement * (1 + floor) && pieces.length > 2) {
            return false;
        }
        for (int k = 0; k < pieces.length; k++) {
            RatePanel.Piece piece = pieces[k];
            double miss = k == pieces.length - 1
                    ? 0
                    : Math.abs(Math.exp(logsAtCuts[piece.gap()] - top) - rates.total(piece.ofEnd()));
            double known = floor + rates.total(piece.ofIntegral()) + masses[piece.gap()].inUnitsOf(top);
            if (!(Math.max(misfit, miss / 10) * piece.length() <= agreement * known)) {
                return false;
            }
        }
        return true;
    }

    private void accept(RatePanel panel) {
        logLargest = Math.max(logLargest, rates.addAsPolynomial(panel, masses));
    }
}
