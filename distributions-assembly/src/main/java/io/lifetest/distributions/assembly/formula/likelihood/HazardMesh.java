package io.lifetest.distributions.assembly.formula.likelihood;

import java.util.List;
import java.util.stream.DoubleStream;

/** Panels on some axis of the time elapsed, on each of which a hazard may be close to a polynomial. */
sealed interface HazardMesh {
    /** From the cheapest to the densest. */
    List<HazardMesh> IF_SMOOTH_AT_START = List.of(new Linear(1, 0), new Linear(4, 1.0 / 3), new Linear(8, 0.7));

    List<HazardMesh> OTHERWISE =
            List.of(new EighthRoot(), new Logarithmic(1.8, 2.5, 160), new Logarithmic(0.9, 1.2, 160));

    double place(double elapsed);

    double elapsed(double place);

    /** Returns the derivative of the time by the place. */
    double slope(double elapsed);

    /** Returns the panels' ends in descending order, given the places of the data and the logarithm of the least time that can be resolved. */
    double[] ends(double last, double first, double least);

    /** For a hazard that is smooth at the start of its support. Each panel starts at a share of its end, and the last at 0. */
    record Linear(int panels, double share) implements HazardMesh {
        @Override
        public double place(double elapsed) {
            return elapsed;
        }

        @Override
        public double elapsed(double place) {
            return place;
        }

        @Override
        public double slope(double elapsed) {
            return 1;
        }

        @Override
        public double[] ends(double last, double first, double least) {
            double[] ends = new double[panels + 1];
            for (int i = 0; i < panels; i++) {
                ends[i] = i == 0 ? last : share * ends[i - 1];
            }
            return ends;
        }
    }

    /** For a hazard that starts as a moderate power of the time. On this axis one panel covers all that comes before the data. */
    record EighthRoot() implements HazardMesh {
        /** A panel spans a factor of 6 in time. */
        private static final double SHRINK = 0.8;

        /** The last spans 1e20, which is too little for a power under ½. Such a power's derivatives would lose digits unseen. */
        private static final double LAST_SHRINK = 0.003;

        /** The last panel ends before half the first time, where few hazards have begun to bend. */
        private static final double MARGIN = 0.92;

        @Override
        public double place(double elapsed) {
            return Math.sqrt(Math.sqrt(Math.sqrt(elapsed)));
        }

        @Override
        public double elapsed(double place) {
            double fourth = place * place * (place * place);
            return fourth * fourth;
        }

        @Override
        public double slope(double elapsed) {
            return 8 * elapsed / place(elapsed);
        }

        @Override
        public double[] ends(double last, double first, double least) {
            double earliest = Math.min(0.9999 * first, Math.max(LAST_SHRINK * first, Math.exp(least / 8)));
            DoubleStream.Builder ends = DoubleStream.builder();
            for (double end = last; end > earliest; end = end < MARGIN * first ? 0 : SHRINK * end) {
                ends.add(end);
            }
            return ends.add(earliest).build().toArray();
        }
    }

    /** Before the first time, the panels widen by a share of their distance from it, and stop at the farthest. */
    record Logarithmic(double width, double growth, double farthest) implements HazardMesh {
        @Override
        public double place(double elapsed) {
            return Math.log(elapsed);
        }

        @Override
        public double elapsed(double place) {
            return Math.exp(place);
        }

        @Override
        public double slope(double elapsed) {
            return elapsed;
        }

        @Override
        public double[] ends(double last, double first, double least) {
            double earliest = Math.min(first - 1e-3, Math.max(first - farthest, least));
            DoubleStream.Builder ends = DoubleStream.builder();
            for (double end = last; end > earliest; end -= width + growth * Math.max(0, first - end)) {
                ends.add(end);
            }
            return ends.add(earliest).build().toArray();
        }
    }
}
