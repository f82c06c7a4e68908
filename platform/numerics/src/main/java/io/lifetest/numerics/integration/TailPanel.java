package io.lifetest.numerics.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A stretch of one of a law's tails, from its inner position to its outer, with the logarithm of the tail beyond the inner or a bound on that. */
record TailPanel(int side, double inner, double outer, double logTail) {
    /** A moment's unit makes it about 1 or more, so this is a share of it. */
    static final double LOG_NEGLIGIBLE = Math.log(1e-14);

    /** Where a formula gives out, this much of the tail may be lost. */
    private static final double LOG_LOST = Math.log(1e-9);

    /** A panel that ends where the tail is this far below what counts is mostly wasted. */
    private static final double LOG_WASTED = -100;

    private static final double GROWTH = 3;
    private static final int MOST_SHORTENINGS = 4;
    private static final int MOST_STEPS = 100;

    /**
     * Returns panels that cover all of a tail that can add to the means of some powers. As a tail only falls, its height at a panel's
     * inner end bounds the rest, however far off a further mode lies. There are none if the law gives out too soon.
     */
    static Optional<List<TailPanel>> covering(TailAxis axis, int side, List<TimePower> powers) {
        List<TailPanel> panels = new ArrayList<>();
        double end = axis.end(side);
        double lastTime = axis.time(end);
        double inner = axis.centre;
        double logTail = 0;
        double width = 2 * axis.spread;
        for (int step = 0, shortenings = 0; step < MOST_STEPS; step++) {
            double time = axis.time(inner);
            double logRest = logTail + TimePower.logChange(powers, time, lastTime);
            if (side * (end - inner) <= 0 || logRest < LOG_NEGLIGIBLE) {
                return Optional.of(panels);
            }
            double outer = side * (end - inner) < width ? end : inner + side * width;
            double nextTime = axis.time(outer);
            double logNext = axis.logTail(side, nextTime);
            double logChange = TimePower.logChange(powers, time, nextTime);
            boolean counts = logTail + logChange > LOG_NEGLIGIBLE;
            if (Double.isNaN(logNext)
                    && Math.min(
                                    logRest,
                                    logTail + Math.max(0, TimePower.logChange(powers, axis.time(axis.centre), time)))
                            < LOG_LOST) {
                return Optional.of(panels);
            }
            if (Double.isNaN(logNext)
                    || (counts && logNext + logChange < LOG_WASTED && shortenings++ < MOST_SHORTENINGS)) {
                width = Math.abs(outer - inner) / 2;
                continue;
            }
            if (counts) {
                panels.add(new TailPanel(side, inner, outer, logTail));
            }
            inner = outer;
            logTail = logNext;
            width *= GROWTH;
        }
        return Optional.empty();
    }

    /** They run from the outer end to the inner. */
    double position(int node) {
        return ClenshawCurtis.node(inner, outer, node);
    }

    /** It is negative on the earlier side. */
    double halfWidth() {
        return (outer - inner) / 2;
    }

    List<TailPanel> halves(double logTailAtMiddle) {
        double middle = inner + halfWidth();
        return List.of(
                new TailPanel(side, inner, middle, logTail), new TailPanel(side, middle, outer, logTailAtMiddle));
    }
}
