package io.lifetest.numerics.integration;

import io.lifetest.numerics.ContinuousLaw;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The means of some powers g of a lifetime. Each is g at a central time, plus the integral of g′·S after it, less that of g′·F before it.
 * That needs no density, and a family's batch of cumulative hazards serves all the nodes of a round at once.
 */
public final class PowerMeans {
    /** A tail that falls no faster than this, beside a power, cannot be told from one that has no mean of it. */
    static final double LEAST_DECAY = 1e-9;

    private static final int NODES = ClenshawCurtis.DEGREE + 1;

    /** The last coefficients overstate a smooth integral's error about a thousandfold. */
    private static final double AGREEMENT = 1e-10;

    /** So small an error in so many panels at once is the family's rounding, which halving does not cure. */
    private static final double ROUNDING = 1e-7;

    private static final int MANY_PANELS = 12;
    private static final int MOST_PANELS = 200;
    private static final int MOST_ROUNDS = 60;

    /** A tail's power is measured over this distance on the axis. */
    private static final double LAST_RUN = Math.log(1e10);

    /** A time, with the logarithms of the stretch of time that it stands for and of the tail beyond it. */
    public record Node(double time, double logWidth, double logTail) {}

    /** Writes −log S at many times, or NaN where the law's own functions must serve. */
    @FunctionalInterface
    public interface Batch {
        Batch NONE = (times, out) -> Arrays.fill(out, Double.NaN);

        void cumulativeHazards(double[] times, double[] out);
    }

    private final TailAxis axis;
    private final List<TimePower> powers;
    private final Batch batch;
    private final double[] means;
    private final double[] sizes;
    private final List<Sums> accepted = new ArrayList<>();
    private boolean reachesPastRange;

    /** One panel's integrals, their errors, and its nodes' times, slopes and tails. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sums(
            TailPanel panel,
            double[] integrals,
            double[] errors,
            double[] times,
            double[] logSlopes,
            double[] logTails) {}

    /** The powers must be in ascending order, and in a unit that makes their sizes' means about 1 or more. */
    public PowerMeans(TailAxis axis, List<TimePower> powers, Batch batch) {
        this.axis = axis;
        this.powers = powers;
        this.batch = batch;
        means = new double[powers.size()];
        sizes = new double[powers.size()];
        Arrays.setAll(means, k -> powers.get(k).at(axis.time(axis.centre)));
        Arrays.fill(sizes, 1);
        List<TailPanel> open = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            Optional<List<TailPanel>> panels = TailPanel.covering(axis, side, powers);
            panels.ifPresentOrElse(open::addAll, () -> Arrays.fill(means, Double.NaN));
            if (!open.isEmpty() && open.get(open.size() - 1).outer() == axis.end(side) && axis.goesOn(side)) {
                addPastRange(side);
            }
        }
        for (int round = 0; !open.isEmpty() && Double.isFinite(Vectors.sum(means)); round++) {
            open = refined(open);
            if (!open.isEmpty() && (round == MOST_ROUNDS || open.size() > MOST_PANELS)) {
                Arrays.fill(means, Double.NaN);
            }
        }
    }

    /** Returns a law's mean, or positive infinity if it has none. */
    public static double mean(ContinuousLaw law) {
        return TailAxis.forMoment(law, Double.NEGATIVE_INFINITY, 1)
                .map(axis -> {
                    TimePower z = axis.centredPowers(1).get(0);
                    double mean = new PowerMeans(axis, List.of(z), Batch.NONE).means[0];
                    return Double.isInfinite(mean) ? Double.POSITIVE_INFINITY : z.origin() + z.unit() * mean;
                })
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** One that does not exist is infinite, and all are NaN if the family cannot give its tails. */
    public double[] means() {
        return means.clone();
    }

    /** Returns about the mean of each power's size. */
    public double[] sizes() {
        return sizes.clone();
    }

    /** Returns the rule that gave the means, or nothing if some part of them lies past it. */
    public List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        for (Sums sums : reachesPastRange ? List.<Sums>of() : accepted) {
            for (int node = 0; node < NODES; node++) {
                double weight = Math.abs(sums.panel().halfWidth()) * ClenshawCurtis.weight(node);
                nodes.add(
                        new Node(sums.times()[node], sums.logSlopes()[node] + Math.log(weight), sums.logTails()[node]));
            }
        }
        return nodes;
    }

    /** The tail goes on as the power that it has become. Its slope decides whether a mean exists; a quadrature would only stop somewhere. */
    private void addPastRange(int side) {
        double last = axis.time(axis.end(side));
        double before = axis.time(axis.end(side) - side * LAST_RUN);
        double logTail = axis.logTail(side, last);
        double logFall = axis.logTail(side, before) - logTail;
        for (int k = 0; k < means.length && logTail > Double.NEGATIVE_INFINITY; k++) {
            TimePower power = powers.get(k);
            double rise = Math.log(Math.abs(power.slopeTimesExp(last, axis.logSlope(last) - power.logSize(last))
                            / power.slopeTimesExp(before, axis.logSlope(before) - power.logSize(before))))
                    + power.logSize(last)
                    - power.logSize(before);
            double rate = (logFall - rise) / LAST_RUN;
            double rest = rate < LEAST_DECAY
                    ? Double.POSITIVE_INFINITY
                    : side * power.slopeTimesExp(last, logTail + axis.logSlope(last)) / rate;
            means[k] += rest;
            sizes[k] += Math.abs(rest);
            reachesPastRange |= Math.abs(rest) > AGREEMENT;
        }
    }

    /** Counts the panels that are accurate, and returns the halves of the rest. */
    private List<TailPanel> refined(List<TailPanel> open) {
        double[] times = new double[open.size() * NODES];
        Arrays.setAll(times, i -> axis.time(open.get(i / NODES).position(i % NODES)));
        double[] hazards = new double[times.length];
        batch.cumulativeHazards(times, hazards);
        List<Sums> all = new ArrayList<>();
        double[] roughSizes = sizes.clone();
        for (int i = 0; i < open.size(); i++) {
            all.add(sums(open.get(i), Arrays.copyOfRange(times, i * NODES, (i + 1) * NODES), hazards, i * NODES));
            addSizes(all.get(i), roughSizes);
        }
        List<TailPanel> halves = new ArrayList<>();
        for (Sums sums : all) {
            boolean isAccurate = true;
            for (int k = 0; k < means.length; k++) {
                isAccurate &= !(sums.errors()[k] > (open.size() < MANY_PANELS ? AGREEMENT : ROUNDING) * roughSizes[k]);
            }
            if (isAccurate) {
                Vectors.add(means, 1, sums.integrals());
                addSizes(sums, sizes);
                accepted.add(sums);
            } else {
                halves.addAll(sums.panel().halves(sums.logTails()[NODES / 2]));
            }
        }
        return halves;
    }

    private static void addSizes(Sums sums, double[] to) {
        for (int k = 0; k < to.length; k++) {
            to[k] += Math.abs(sums.integrals()[k]);
        }
    }

    private Sums sums(TailPanel panel, double[] times, double[] hazards, int first) {
        double[] logTails = logTails(panel, times, hazards, first);
        double[] logSlopes = new double[NODES];
        double doubt = 0;
        for (int node = NODES - 1; node >= 0; node--) {
            logSlopes[node] = axis.logSlope(times[node]);
            // A formula may cancel in a short stretch, as at the end of its support. The tail before that bounds it.
            if (Double.isNaN(logTails[node])) {
                logTails[node] = node == NODES - 1 ? panel.logTail() : logTails[node + 1];
                doubt = Math.max(
                        doubt,
                        Math.exp(logTails[node]
                                + TimePower.logChange(powers, times[Math.min(NODES - 1, node + 1)], times[0])));
            }
        }
        double[] integrals = new double[means.length];
        double[] errors = new double[means.length];
        double[] terms = new double[NODES];
        for (int k = 0; k < means.length; k++) {
            for (int node = 0; node < NODES; node++) {
                terms[node] = powers.get(k).slopeTimesExp(times[node], logTails[node] + logSlopes[node]);
                integrals[k] += panel.halfWidth() * ClenshawCurtis.weight(node) * terms[node];
            }
            errors[k] = Math.abs(panel.halfWidth()) * ClenshawCurtis.sizeOfLastCoefficients(terms) + doubt / 10;
            if (mayHidePeak(panel, powers.get(k), times, logTails)) {
                errors[k] = Double.POSITIVE_INFINITY;
            }
        }
        return new Sums(panel, integrals, errors, times, logSlopes, logTails);
    }

    private double[] logTails(TailPanel panel, double[] times, double[] hazards, int first) {
        int side = panel.side();
        // Only a power that grows toward the start needs the digits of a cumulative hazard near 0.
        boolean needsCdf =
                side < 0 && (Double.isInfinite(axis.passed) || powers.get(0).order() < 0);
        double logLeast = TailPanel.LOG_NEGLIGIBLE - 10 - TimePower.logChange(powers, times[NODES - 1], times[0]);
        double[] logTails = new double[NODES];
        Arrays.fill(logTails, Double.NEGATIVE_INFINITY);
        for (int node = NODES - 1; node >= 0 && (node == NODES - 1 || !(logTails[node + 1] < logLeast)); node--) {
            double hazard = hazards[first + node];
            logTails[node] = needsCdf || !Double.isFinite(hazard)
                    ? axis.logTail(side, times[node])
                    : axis.logTailAt(side, hazard);
        }
        return logTails;
    }

    /** On a wide panel, a power can grow a great deal between a node and the drop that follows it. */
    private static boolean mayHidePeak(TailPanel panel, TimePower power, double[] times, double[] logTails) {
        if (Math.abs(panel.halfWidth() * power.order()) < 20) {
            return false;
        }
        for (int node = 1; node < NODES; node++) {
            if (logTails[node] - logTails[node - 1] > 1
                    && logTails[node] + power.logSize(times[node - 1]) > Math.log(AGREEMENT)) {
                return true;
            }
        }
        return false;
    }
}
