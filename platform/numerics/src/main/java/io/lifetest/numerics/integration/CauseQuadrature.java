package io.lifetest.numerics.integration;

import io.lifetest.numerics.ContinuousLaw;
import io.lifetest.numerics.Ordering;
import io.lifetest.numerics.Quadrature;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * A rule for the integrals of each cause's hazard times the unit's survival over an interval. A panel is halved until it reproduces
 * the rise of every cumulative hazard and the fall of the survival, which are known, so no peak can slip between its nodes.
 */
public final class CauseQuadrature {
    private static final double TOLERANCE = 1e-11;

    /** A cause that is rarer than this is integrated only as accurately as one with this share. */
    private static final double RARE = 1e-4;

    /** The share of a cause's cumulative hazard that is left out where its support starts. */
    private static final double ONSET = 1e-13;

    /** No unit is left after this much hazard. */
    private static final double EXTINCTION = 700;

    /** Rounding in a family's functions could otherwise split panels without end. */
    private static final int MOST_PANELS = 80;

    private final List<? extends ContinuousLaw> causes;
    private final double atStart;
    private final double ofRareCause;
    private final double[] integrals;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private int panelsLeft;

    /** Time is counted from here on a logarithmic axis, unless this is infinite. */
    private double origin;

    /**
     * The result.
     *
     * @param integrals for each cause, the chance of failing from it in the interval, given survival to its start
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Rule(double[] times, double[] weights, double[] integrals) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record End(double place, double[] hazards, double total) {}

    private CauseQuadrature(List<? extends ContinuousLaw> causes, double from, double to) {
        this.causes = causes;
        this.atStart = Vectors.sum(hazardsAt(from));
        double failing = -Math.expm1(atStart - Vectors.sum(hazardsAt(to)));
        this.ofRareCause = RARE * (failing >= 0 ? failing : 1) + Double.MIN_NORMAL;
        this.integrals = new double[causes.size()];
    }

    /** Takes the laws of independent causes. Either end may be infinite. */
    public static Rule over(List<? extends ContinuousLaw> causes, double from, double to) {
        CauseQuadrature rule = new CauseQuadrature(causes, from, to);
        double[] breaks = rule.breaks(from, to);
        double[] hazards = new double[breaks.length];
        Arrays.setAll(hazards, i -> breaks.length > 2 ? Vectors.sum(rule.hazardsAt(breaks[i])) : 0);
        double[] falls = new double[Math.max(0, breaks.length - 1)];
        Arrays.setAll(falls, i -> Math.exp(hazards[0] - hazards[i + 1]) - Math.exp(hazards[0] - hazards[i]));
        // Those with more failures go first, since they let the others be rougher.
        for (int i : Ordering.ascending(falls)) {
            rule.addStretch(breaks[i], breaks[i + 1]);
        }
        return new Rule(rule.times.build().toArray(), rule.weights.build().toArray(), rule.integrals);
    }

    /** Returns the ends of the stretches on which every hazard is smooth. */
    private double[] breaks(double from, double to) {
        double end = Math.min(to, 1e300);
        for (ContinuousLaw cause : causes) {
            double before = -cause.logSurvival(from);
            if (!(-cause.logSurvival(end) < before + EXTINCTION)) {
                double extinct = cause.timeAtCumulativeHazard(before + EXTINCTION);
                end = extinct < end ? extinct : end;
            }
        }
        double[] onsets = new double[causes.size()];
        for (int j = 0; j < onsets.length; j++) {
            onsets[j] = onset(causes.get(j), from, end);
        }
        double start = Vectors.least(onsets);
        TreeSet<Double> breaks = new TreeSet<>(List.of(start, end));
        for (int j = 0; j < onsets.length; j++) {
            if (causes.get(j).lower() >= start) {
                breaks.addAll(List.of(causes.get(j).lower(), onsets[j]));
            }
            for (double step : causes.get(j).stepTimes()) {
                breaks.add(step);
            }
        }
        return start < end
                ? breaks.subSet(start, true, end, true).stream()
                        .mapToDouble(time -> time)
                        .toArray()
                : new double[0];
    }

    private static double onset(ContinuousLaw cause, double from, double end) {
        double lower = cause.lower();
        if (from > lower || lower >= end || startsWithJump(cause)) {
            return Math.max(from, lower);
        }
        double time = cause.timeAtCumulativeHazard(ONSET * Math.min(1, -cause.logSurvival(end)));
        double earliest = lower == 0 ? 1e-300 : Math.max(-1e300, Math.nextUp(lower));
        return time > earliest ? time : earliest;
    }

    /** A hazard that is positive and finite where the support starts needs no logarithmic axis there. */
    private static boolean startsWithJump(ContinuousLaw cause) {
        return cause.lower() > 0 && Double.isFinite(cause.logHazard(cause.lower()));
    }

    private void addStretch(double from, double to) {
        origin = Double.NEGATIVE_INFINITY;
        for (ContinuousLaw cause : causes) {
            double lower = cause.lower();
            double own = lower <= from && startsWithJump(cause) ? 0 : lower;
            origin = own < from && own > origin ? own : origin;
        }
        // A logarithm would blur the ends of a narrow stretch.
        origin = to - from < (from - origin) / 4 ? Double.NEGATIVE_INFINITY : origin;
        panelsLeft = MOST_PANELS;
        addPanel(end(placeOf(from), from), end(placeOf(to), to));
    }

    private void addPanel(End from, End to) {
        Panel panel = new Panel(from);
        Quadrature.forEachNode(from.place(), to.place(), panel::add);
        if (--panelsLeft <= 0 || panel.isAccurate(to)) {
            panel.keep();
            return;
        }
        double place = from.place() / 2 + to.place() / 2;
        End middle = end(place, timeAt(place));
        boolean isEarly = Math.exp(from.total() - middle.total()) < (1 + Math.exp(from.total() - to.total())) / 2;
        addPanel(isEarly ? from : middle, isEarly ? middle : to);
        addPanel(isEarly ? middle : from, isEarly ? to : middle);
    }

    private End end(double place, double time) {
        double[] hazards = hazardsAt(time);
        return new End(place, hazards, Vectors.sum(hazards));
    }

    private double[] hazardsAt(double time) {
        double[] hazards = new double[causes.size()];
        for (int j = 0; j < hazards.length; j++) {
            hazards[j] = -causes.get(j).logSurvival(time);
        }
        return hazards;
    }

    private double placeOf(double time) {
        return Double.isInfinite(origin) ? time : Math.log(time - origin);
    }

    private double timeAt(double place) {
        return Double.isInfinite(origin) ? place : origin + Math.exp(place);
    }

    private final class Panel {
        private final End from;
        private final List<double[]> nodes = new ArrayList<>();
        private final double[] rises = new double[causes.size()];

        /** Given survival to the panel's start. */
        private final double[] failing = new double[causes.size()];

        Panel(End from) {
            this.from = from;
        }

        void add(double place, double share) {
            double time = timeAt(place);
            double weight = Double.isInfinite(origin) ? share : share * (time - origin);
            double survival = Math.exp(from.total() - Vectors.sum(hazardsAt(time)));
            for (int j = 0; j < rises.length; j++) {
                double rise = weight * Math.exp(causes.get(j).logHazard(time));
                rises[j] += rise;
                failing[j] += survival > 0 && Double.isFinite(rise) ? rise * survival : 0;
            }
            if (survival > 0 && weight > 0) {
                nodes.add(new double[] {time, weight});
            }
        }

        boolean isAccurate(End to) {
            double reaching = Math.exp(atStart - from.total());
            double ofSurvival = error(Vectors.sum(failing), -Math.expm1(from.total() - to.total()), from.total());
            for (int j = 0; j < rises.length; j++) {
                double rise = to.hazards()[j] - from.hazards()[j];
                double error = Math.max(ofSurvival, error(rises[j], rise, from.hazards()[j]));
                if (reaching * Math.min(1, rise) * error
                        > TOLERANCE * (integrals[j] + reaching * failing[j] + ofRareCause)) {
                    return false;
                }
            }
            return true;
        }

        void keep() {
            Vectors.add(integrals, Math.exp(atStart - from.total()), failing);
            for (double[] node : nodes) {
                times.add(node[0]);
                weights.add(node[1]);
            }
        }

        /** Returns the relative error, at most 1, beyond what a difference from some level loses to rounding. */
        private double error(double found, double known, double level) {
            double error = (Math.abs(found - known) - 1e-13 * level) / known;
            return error < 1 ? error : 1;
        }
    }
}
