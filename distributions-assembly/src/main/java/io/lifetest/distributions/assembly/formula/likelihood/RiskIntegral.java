package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.numerics.Ordering;
import io.lifetest.numerics.Quadrature;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The integral of a function of time against the number at risk, by Gauss's rule over the logarithm of the time elapsed.
 * It is NaN where a coarser rule disagrees.
 */
public final class RiskIntegral implements Kernel {
    static final Mesh USUAL = new Mesh(0.25, 0.4, 160);

    /** Any further back, 1/x² would overflow. */
    static final Mesh DENSE = new Mesh(0.08, 0.1, 300);

    private static final Quadrature.Rule FINE = new Quadrature.Rule(6);

    /** Lobatto's rule on the unit interval. It has nodes at the ends, where a steep hazard could hide from Gauss's. */
    private static final double[] COARSE_NODES = {0, 0.5 - Math.sqrt(3.0 / 28), 0.5, 0.5 + Math.sqrt(3.0 / 28), 1};

    private static final double[] COARSE_WEIGHTS = {1.0 / 20, 49.0 / 180, 16.0 / 45, 49.0 / 180, 1.0 / 20};

    /** The fine rule is then right to about ten digits. */
    private static final double AGREEMENT = 1e-7;

    /** The coarse rule weights the earliest time so, to disagree if the function still counts there. */
    private static final double SENTINEL = 1e4;

    private final double lower;
    private final Kernel fine;
    private final Kernel coarse;

    /** Before the first time, the panels widen by a share of their distance from it, and stop at the farthest. */
    record Mesh(double width, double growth, double farthest) {}

    private record Panel(double start, double end, double atRisk) {}

    /** The function is the log survival of {@code atNodes}, whose exits serve as the rule's weights. */
    RiskIntegral(BatchLikelihood atNodes, Mesh mesh, double lower, double[] times, double[] exits) {
        this.lower = lower;
        Nodes fineNodes = new Nodes();
        Nodes coarseNodes = new Nodes();
        List<Panel> panels = panels(mesh, times, exits);
        for (Panel panel : panels) {
            FINE.forEachNode(panel.start(), panel.end(), (at, weight) -> fineNodes.add(at, weight * panel.atRisk()));
            double width = panel.end() - panel.start();
            for (int k = 0; k < COARSE_NODES.length; k++) {
                coarseNodes.add(panel.start() + width * COARSE_NODES[k], width * COARSE_WEIGHTS[k] * panel.atRisk());
            }
        }
        if (!panels.isEmpty()) {
            Panel earliest = panels.get(panels.size() - 1);
            coarseNodes.add(earliest.start(), SENTINEL * earliest.atRisk());
        }
        fine = fineNodes.kernel(atNodes);
        coarse = coarseNodes.kernel(atNodes);
    }

    /** Returns the logarithm of the least time after the start of a support that a double can resolve. */
    public static double logLeastElapsed(double lower) {
        return Math.log(Math.max(1e-300, 4 * Math.ulp(lower)));
    }

    @Override
    public double value(double[] p) {
        return checked(fine.value(p), p);
    }

    @Override
    public double derivatives(double[] p, double[] gradient, double[][] hessian) {
        return checked(fine.derivatives(p, gradient, hessian), p);
    }

    private double checked(double integral, double[] p) {
        return Math.abs(integral - coarse.value(p)) <= AGREEMENT * Math.abs(integral) ? integral : Double.NaN;
    }

    /** Works back from the latest time, since the number at risk is constant between one time and the next. */
    private List<Panel> panels(Mesh mesh, double[] times, double[] exits) {
        List<Panel> panels = new ArrayList<>();
        int[] order = Ordering.ascending(times);
        double atRisk = 0;
        for (int rank = order.length - 1; rank >= 0 && times[order[rank]] > lower; rank--) {
            atRisk += exits[order[rank]];
            boolean isFirst = rank == 0 || times[order[rank - 1]] <= lower;
            double latest = Math.log(times[order[rank]] - lower);
            double earliest = isFirst
                    ? Math.max(latest - mesh.farthest(), logLeastElapsed(lower))
                    : Math.log(times[order[rank - 1]] - lower);
            for (double end = latest; end > earliest; ) {
                double start = Math.max(earliest, end - mesh.width() - (isFirst ? mesh.growth() * (latest - end) : 0));
                panels.add(new Panel(start, end, atRisk));
                end = start;
            }
        }
        return panels;
    }

    private final class Nodes {
        private final DoubleStream.Builder times = DoubleStream.builder();
        private final DoubleStream.Builder weights = DoubleStream.builder();

        void add(double logElapsed, double weight) {
            double elapsed = Math.exp(logElapsed);
            times.add(lower + elapsed);
            weights.add(weight * elapsed);
        }

        Kernel kernel(BatchLikelihood atNodes) {
            double[] nodes = times.build().toArray();
            return atNodes.kernel(
                    nodes, new double[nodes.length], weights.build().toArray());
        }
    }
}
