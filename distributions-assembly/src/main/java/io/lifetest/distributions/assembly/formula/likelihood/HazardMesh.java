package io.lifetest.distributions.assembly.formula.likelihood;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Panels on some axis of the time elapsed, on each of which a hazard may be close to a polynomial. */
sealed interface HazardMesh {
    /** From the cheapest to the densest. Any further back than the last goes, 1/x² would overflow. */
    List<HazardMesh> OTHERWISE =
            List.of(new Logarithmic(1.8, 2.5, 160), new Logarithmic(0.9, 1.2, 160), new Logarithmic(0.3, 0.4, 300));

    List<HazardMesh> IF_SMOOTH_AT_START = Stream.concat(Stream.of(new Linear(1), new Linear(4)), OTHERWISE.stream())
            .toList();

    double place(double elapsed);

    double elapsed(double place);

    /** Returns the derivative of the time by the place. */
    double slope(double elapsed);

    /** Returns the panels' ends in descending order, given the places of the data and the least that can be resolved. */
    double[] ends(double last, double first, double least);

    /** For a hazard that is smooth at the start of its support. Each panel starts at a third of its end, and the last at 0. */
    record Linear(int panels) implements HazardMesh {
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
                ends[i] = i == 0 ? last : ends[i - 1] / 3;
            }
            return ends;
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
