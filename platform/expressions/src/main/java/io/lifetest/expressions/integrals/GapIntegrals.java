package io.lifetest.expressions.integrals;

import io.lifetest.expressions.columns.CompiledColumns;
import io.lifetest.expressions.tape.Lazy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * Integrals of a density or a hazard over the gaps between some times, and over the tails on either side, with their derivatives. Many
 * gaps share a panel, so the rate is worked out at few nodes. It is immutable; {@link GapSweep} does the sums.
 */
final class GapIntegrals {
    static final int PROBES = 4;

    /** Panels that widen so still hold any exponential to ten digits. */
    private static final double GROWTH = 4;

    private static final double NARROWEST_FIRST = 1.0 / 32;
    private static final double WIDEST_FIRST = 2;

    /**
     * The panels on one side of the times, from the nearest outward.
     *
     * @param probes so many for each panel, from its near end on, which show whether it counts. Then come the furthest position, the one a unit before that, and the furthest again
     */
    record Tail(List<RatePanel> panels, RateNodes probes) {}

    private final RatePanel.Layout layout;
    private final IntPredicate movesOnSide;
    private final int[] cutOfRow;
    private final RateNodes atCuts;
    private final Optional<RatePanel> inner;
    private final Lazy<Tail> early = new Lazy<>(this, () -> tailOn(-1));
    private final Lazy<Tail> late = new Lazy<>(this, () -> tailOn(1));

    GapIntegrals(CompiledColumns logRate, TimeAxis axis, double[] times, IntPredicate movesOnSide) {
        this.movesOnSide = movesOnSide;
        double[] positions = Arrays.stream(times).map(axis::position).toArray();
        double[] cuts = Arrays.stream(positions)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        layout = new RatePanel.Layout(logRate, axis, cuts);
        cutOfRow = Arrays.stream(positions)
                .mapToInt(position -> layout.gapAfter(position) - 1)
                .toArray();
        atCuts = layout.nodes(cuts);
        inner = cuts.length > 1 ? Optional.of(new RatePanel(layout, cuts[0], cuts[cuts.length - 1])) : Optional.empty();
    }

    /** Returns the number of distinct times past the start of the support. Gap k ends at the k-th, and one more gap follows the last. */
    int cuts() {
        return layout.cuts().length;
    }

    /** Returns a time's place among those, or −1 for one at the start. */
    int cutOf(int row) {
        return cutOfRow[row];
    }

    int rows() {
        return cutOfRow.length;
    }

    RateNodes atCuts() {
        return atCuts;
    }

    Optional<RatePanel> inner() {
        return inner;
    }

    /** Returns whether the support's end on a side, 1 or −1, moves with the parameters in a way that adds terms which a tail's derivatives lack. */
    boolean moves(int side) {
        return movesOnSide.test(side);
    }

    Tail tail(int side) {
        return (side < 0 ? early : late).get();
    }

    private Tail tailOn(int side) {
        double[] cuts = layout.cuts();
        double span = cuts[cuts.length - 1] - cuts[0];
        double width = span == 0 ? WIDEST_FIRST : Math.min(WIDEST_FIRST, Math.max(NARROWEST_FIRST, span));
        double from = cuts[side < 0 ? 0 : cuts.length - 1];
        double end = layout.axis().end(side);
        List<RatePanel> panels = new ArrayList<>();
        DoubleStream.Builder probes = DoubleStream.builder();
        for (; side * (end - from) > 0; width *= GROWTH) {
            double to = side * (end - from) < 1.5 * width ? end : from + side * width;
            panels.add(new RatePanel(layout, Math.min(from, to), Math.max(from, to)));
            for (int k = 0; k < PROBES; k++) {
                probes.add(from + (to - from) * (Math.pow(GROWTH, (double) k / PROBES) - 1) / (GROWTH - 1));
            }
            from = to;
        }
        return new Tail(
                panels,
                layout.nodes(probes.add(from).add(from - side).add(from).build().toArray()));
    }
}
