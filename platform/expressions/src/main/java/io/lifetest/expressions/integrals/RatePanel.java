package io.lifetest.expressions.integrals;

import io.lifetest.expressions.columns.CompiledColumns;
import io.lifetest.expressions.tape.Lazy;
import io.lifetest.numerics.integration.ClenshawCurtis;
import java.util.Arrays;
import java.util.List;

/** A stretch of an axis on which a rate may be close to a polynomial, cut into pieces by the data's times. It is immutable. */
final class RatePanel {
    static final int NODES = ClenshawCurtis.DEGREE + 1;

    /** Deeper panels are seldom asked for twice, and are too many to keep. */
    private static final int DEEPEST_KEPT = 7;

    /**
     * What all the panels of a sample share.
     *
     * @param cuts the positions of the data's times, ascending. Gap k ends at the k-th, counting from 0
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Layout(CompiledColumns logRate, TimeAxis axis, double[] cuts) {
        RateNodes nodes(double... positions) {
            return new RateNodes(logRate, axis, positions);
        }

        /** Returns the gap that starts at a position or holds it. */
        int gapAfter(double position) {
            int place = Arrays.binarySearch(cuts, position);
            return place < 0 ? -place - 1 : place + 1;
        }
    }

    /**
     * The part of a gap that lies on the panel.
     *
     * @param ofIntegral the nodes' weights in the integral over it
     * @param ofEnd their weights in the value at its end, unless it is the last
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Piece(int gap, double length, double[] ofIntegral, double[] ofEnd) {}

    private final Layout layout;
    private final double start;
    private final double end;
    private final int depth;
    private final Lazy<RateNodes> nodes = new Lazy<>(this, this::load);
    private final Lazy<Piece[]> pieces = new Lazy<>(this, this::cut);
    private final Lazy<List<RatePanel>> keptHalves = new Lazy<>(this, this::halved);

    RatePanel(Layout layout, double start, double end) {
        this(layout, start, end, 0);
    }

    private RatePanel(Layout layout, double start, double end, int depth) {
        this.layout = layout;
        this.start = start;
        this.end = end;
        this.depth = depth;
    }

    int depth() {
        return depth;
    }

    /** They run from the end of the panel to its start. */
    RateNodes nodes() {
        return nodes.get();
    }

    /** Returns them in ascending order, in an array that must not be changed. */
    Piece[] pieces() {
        return pieces.get();
    }

    /** Returns the later half, and then the earlier. */
    List<RatePanel> halves() {
        return depth < DEEPEST_KEPT ? keptHalves.get() : halved();
    }

    private RateNodes load() {
        double[] positions = new double[NODES];
        Arrays.setAll(positions, node -> ClenshawCurtis.node(start, end, node));
        return layout.nodes(positions);
    }

    /** A lone cut is where it divides, since a steep rate would otherwise be halved all the way down to that. */
    private List<RatePanel> halved() {
        double middle = pieces().length == 2 ? layout.cuts()[pieces()[0].gap()] : (start + end) / 2;
        return List.of(new RatePanel(layout, middle, end, depth + 1), new RatePanel(layout, start, middle, depth + 1));
    }

    private Piece[] cut() {
        double[] cuts = layout.cuts();
        int first = layout.gapAfter(start);
        int last = first;
        while (last < cuts.length && cuts[last] < end) {
            last++;
        }
        Piece[] all = new Piece[last - first + 1];
        double half = (end - start) / 2;
        double[] before = new double[NODES];
        for (int gap = first; gap <= last; gap++) {
            double from = gap == first ? start : cuts[gap - 1];
            double to = gap == last ? end : cuts[gap];
            double place = gap == last ? 1 : (to - start) / half - 1;
            double[] upTo = ChebyshevPanel.weightsUpTo(place);
            double[] weights = new double[NODES];
            for (int node = 0; node < NODES; node++) {
                weights[node] = half * (upTo[node] - before[node]);
            }
            all[gap - first] =
                    new Piece(gap, to - from, weights, gap == last ? new double[0] : ChebyshevPanel.weightsAt(place));
            before = upTo;
        }
        return all;
    }
}
