package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.Totals;
import io.lifetest.numerics.ClenshawCurtis;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The integral of a function of time against the number at risk. The function is replaced by polynomials on a few panels, which
 * are integrated exactly, so the nodes do not grow with the rows. It is NaN where the polynomials miss the function.
 */
final class RiskIntegral {
    /** The integral is then right to about ten digits. */
    private static final double AGREEMENT = 1e-8;

    /** The misfit weights the earliest time so, to be large if the function still counts there. */
    private static final double SENTINEL = 1e3;

    /** A panel before the first time is integrated whole, where the error is under a hundredth of the polynomial's. */
    private static final double WHOLE_PANEL = 0.03;

    /** Every mesh stretches with the time, and laying one costs more than its sum. */
    private static final Map<HazardMesh, Nodes> UP_TO_ONE = new ConcurrentHashMap<>();

    private RiskIntegral() {}

    /**
     * Returns the kernels of a function of time that {@link #on} takes. Their exits weight the integral, and their failures a misfit. That
     * takes in the function at the data's own times too, where a narrow spike would give a likelihood a false peak.
     */
    static BatchLikelihood atNodes(Algebra algebra, List<Parameter> parameters, Node function) {
        Node none = algebra.constant(0);
        Node misfit = algebra.raw(Op.ABS, new Totals(algebra).of(function, none));
        return new SymbolicLikelihood(algebra, parameters, none, function, integral -> {
            Node margin = algebra.subtract(
                    algebra.multiply(algebra.constant(AGREEMENT), algebra.raw(Op.ABS, integral)), misfit);
            // The product passes on a margin that is not finite.
            return algebra.add(algebra.raw(Op.NOT_NEGATIVE, margin), algebra.raw(Op.MULTIPLY, none, margin));
        });
    }

    /** Some time must be past the lower end. */
    static Kernel on(BatchLikelihood atNodes, HazardMesh mesh, double lower, double[] times, double[] exits) {
        if (times.length == 1 && exits[0] == 1) {
            Nodes unit = UP_TO_ONE.computeIfAbsent(mesh, each -> nodes(each, 0, new double[] {1}, new double[] {1}));
            if ((times[0] - lower) * unit.leastPositiveTime() > leastElapsed(lower)) {
                return unit.stretched(lower, times[0] - lower).kernel(atNodes);
            }
        }
        return nodes(mesh, lower, times, exits).kernel(atNodes);
    }

    private static Nodes nodes(HazardMesh mesh, double lower, double[] times, double[] exits) {
        int[] order = Ordering.ascending(times);
        int first = 0;
        while (times[order[first]] <= lower) {
            first++;
        }
        double[] places = new double[order.length];
        for (int rank = first; rank < order.length; rank++) {
            places[rank] = mesh.place(times[order[rank]] - lower);
        }
        double[] ends = mesh.ends(places[order.length - 1], places[first], Math.log(leastElapsed(lower)));
        Nodes nodes = new Nodes(ends.length * (ClenshawCurtis.DEGREE + 1) + times.length);
        double[] ofRows = new double[times.length];
        double atRisk = 0;
        for (int number = 1, rank = order.length - 1; number < ends.length; number++) {
            ChebyshevPanel panel = new ChebyshevPanel(ends[number], ends[number - 1]);
            double outlasting = atRisk;
            double most = Math.abs(atRisk);
            int latest = rank;
            for (; rank >= first && places[rank] > ends[number]; rank--) {
                panel.addRow(places[rank], exits[order[rank]]);
                atRisk += exits[order[rank]];
                most = Math.max(most, Math.abs(atRisk));
            }
            double exposure = (latest < first ? WHOLE_PANEL : 1) * most * (ends[number - 1] - ends[number]);
            for (int inside = latest; inside > rank; inside--) {
                ofRows[order[inside]] = exposure / (latest - rank) * mesh.slope(times[order[inside]] - lower);
            }
            double[] weights = panel.weightsOfIntegrals(outlasting);
            double[] misfits = panel.weightsOfMisfit();
            for (int node = 0; node < weights.length; node++) {
                double elapsed = mesh.elapsed(ClenshawCurtis.node(ends[number], ends[number - 1], node));
                double slope = mesh.slope(elapsed);
                nodes.add(lower + elapsed, weights[node] * slope, exposure * misfits[node] * slope);
            }
        }
        double earliest =
                mesh.elapsed(ClenshawCurtis.node(ends[ends.length - 1], ends[ends.length - 2], ClenshawCurtis.DEGREE));
        nodes.add(lower + earliest, 0, SENTINEL * atRisk * earliest);
        for (int rank = first; rank < order.length; rank++) {
            nodes.add(times[order[rank]], 0, ofRows[order[rank]]);
        }
        return nodes;
    }

    /** Returns the least time after the start of a support that a double can resolve. */
    private static double leastElapsed(double lower) {
        return Math.max(1e-300, 4 * Math.ulp(lower));
    }

    private static final class Nodes {
        private final double[] times;
        private final double[] weights;
        private final double[] misfits;
        private int size;

        Nodes(int capacity) {
            times = new double[capacity];
            weights = new double[capacity];
            misfits = new double[capacity];
        }

        /** Neighbouring panels share a node. */
        void add(double time, double weight, double misfit) {
            if (size == 0 || times[size - 1] != time) {
                times[size++] = time;
            }
            weights[size - 1] += weight;
            misfits[size - 1] += misfit;
        }

        double leastPositiveTime() {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < size; i++) {
                least = times[i] > 0 ? Math.min(least, times[i]) : least;
            }
            return least;
        }

        Nodes stretched(double start, double factor) {
            Nodes stretched = new Nodes(size);
            for (int i = 0; i < size; i++) {
                stretched.add(start + factor * times[i], factor * weights[i], factor * misfits[i]);
            }
            return stretched;
        }

        Kernel kernel(BatchLikelihood atNodes) {
            return atNodes.kernel(
                    Arrays.copyOf(times, size), Arrays.copyOf(misfits, size), Arrays.copyOf(weights, size));
        }
    }
}
