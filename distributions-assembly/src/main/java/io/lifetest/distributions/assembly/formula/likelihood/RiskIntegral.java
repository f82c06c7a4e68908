package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.numerics.Ordering;
import java.util.Arrays;

/**
 * The integral of a function of time against the number at risk. The function is replaced by polynomials on a few panels, which
 * are integrated exactly, so the nodes do not grow with the rows. It is NaN where the polynomials miss the function.
 */
public final class RiskIntegral implements Kernel {
    /** The integral is then right to about ten digits. */
    private static final double AGREEMENT = 1e-8;

    /** The misfit weights the earliest time so, to be large if the function still counts there. */
    static final double SENTINEL = 1e3;

    private final Kernel integral;

    /** It takes in the function at the data's own times, where a narrow spike would give a likelihood a false peak. */
    private final Kernel misfit;

    /** The function is the log survival of {@code atNodes}, whose exits serve as weights. Some time must be past the lower end. */
    RiskIntegral(BatchLikelihood atNodes, HazardMesh mesh, double lower, double[] times, double[] exits) {
        int[] order = Ordering.ascending(times);
        int first = 0;
        while (times[order[first]] <= lower) {
            first++;
        }
        double[] places = new double[order.length];
        for (int rank = first; rank < order.length; rank++) {
            places[rank] = mesh.place(times[order[rank]] - lower);
        }
        double[] ends = mesh.ends(places[order.length - 1], places[first], logLeastElapsed(lower));
        Nodes ofIntegral = new Nodes(ends.length * ChebyshevPanel.DEGREE);
        Nodes ofMisfit = new Nodes(ends.length * ChebyshevPanel.DEGREE + times.length);
        Nodes ofRows = new Nodes(times.length);
        double atRisk = 0;
        for (int number = 1, rank = order.length - 1; number < ends.length; number++) {
            ChebyshevPanel panel = new ChebyshevPanel(ends[number], ends[number - 1]);
            panel.addIntegral(ends[number - 1], atRisk);
            double most = Math.abs(atRisk);
            int latest = rank;
            for (; rank >= first && places[rank] > ends[number]; rank--) {
                panel.addIntegral(places[rank], exits[order[rank]]);
                atRisk += exits[order[rank]];
                most = Math.max(most, Math.abs(atRisk));
            }
            double exposure = most * (ends[number - 1] - ends[number]);
            panel.addLastCoefficients(exposure);
            for (int inside = latest; inside > rank; inside--) {
                double time = times[order[inside]];
                panel.addValue(places[inside], -exposure / (latest - rank));
                ofRows.add(time, exposure / (latest - rank) * mesh.slope(time - lower));
            }
            double[] weights = panel.weightsOfIntegrals();
            double[] misfits = panel.weightsOfValues();
            if (number == ends.length - 1 && mesh.elapsed(ends[number]) > 0) {
                misfits[ChebyshevPanel.DEGREE] += SENTINEL * atRisk;
            }
            for (int node = 0; node < weights.length; node++) {
                double elapsed = mesh.elapsed(ChebyshevPanel.node(ends[number], ends[number - 1], node));
                ofIntegral.add(lower + elapsed, weights[node] * mesh.slope(elapsed));
                ofMisfit.add(lower + elapsed, misfits[node] * mesh.slope(elapsed));
            }
        }
        integral = ofIntegral.kernel(atNodes);
        misfit = ofMisfit.plus(ofRows).kernel(atNodes);
    }

    /** Returns the logarithm of the least time after the start of a support that a double can resolve. */
    public static double logLeastElapsed(double lower) {
        return Math.log(Math.max(1e-300, 4 * Math.ulp(lower)));
    }

    @Override
    public double value(double[] p) {
        return checked(integral.value(p), p);
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        return checked(integral.derivatives(p, gradient, hessian), p);
    }

    private double checked(double value, double[] p) {
        return Double.isFinite(value) && Math.abs(misfit.value(p)) <= AGREEMENT * Math.abs(value) ? value : Double.NaN;
    }

    private static final class Nodes {
        private final double[] times;
        private final double[] weights;
        private int size;

        Nodes(int capacity) {
            times = new double[capacity];
            weights = new double[capacity];
        }

        /** Neighbouring panels share a node. */
        void add(double time, double weight) {
            if (size == 0 || times[size - 1] != time) {
                times[size++] = time;
            }
            weights[size - 1] += weight;
        }

        Nodes plus(Nodes other) {
            for (int i = 0; i < other.size; i++) {
                add(other.times[i], other.weights[i]);
            }
            return this;
        }

        Kernel kernel(BatchLikelihood atNodes) {
            return atNodes.kernel(Arrays.copyOf(times, size), new double[size], Arrays.copyOf(weights, size));
        }
    }
}
