package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;

/** A hazard's integral up to each of some times, from polynomials on a mesh. All are NaN if those miss the hazard. */
final class HazardIntegrals implements BatchCumulativeHazard.Columns {
    private static final int NODES = ChebyshevPanel.DEGREE + 1;
    private static final Scratch AT_NODES = new Scratch();

    /** Each integral is then right to about nine digits, and one that ends with its panel to eleven. */
    private static final double AGREEMENT = 3e-8;

    private final BatchCumulativeHazard.Columns hazards;

    /** For each node, the derivative of the time by its place on a panel that runs from −1 to 1. The latest panel comes first. */
    private final double[] scales;

    /** Each time's panel, which is past the last for a time at the start of the support, and its weights there. */
    private final int[] panels;

    private final double[][] weights;
    /** The time that the mesh leaves out at the start. */
    private final double omitted;

    /** The hazard is the cumulative hazard of {@code atNodes}. */
    HazardIntegrals(BatchCumulativeHazard atNodes, HazardMesh mesh, double lower, double[] times) {
        double first = Double.POSITIVE_INFINITY;
        double last = Double.MIN_NORMAL;
        for (double time : times) {
            first = time > lower ? Math.min(first, time - lower) : first;
            last = Math.max(last, time - lower);
        }
        double[] ends =
                mesh.ends(mesh.place(last), mesh.place(Math.min(first, last)), RiskIntegral.logLeastElapsed(lower));
        double[] nodes = new double[(ends.length - 1) * NODES];
        scales = new double[nodes.length];
        for (int number = 0; number < ends.length - 1; number++) {
            for (int node = 0; node < NODES; node++) {
                double elapsed = mesh.elapsed(ChebyshevPanel.node(ends[number + 1], ends[number], node));
                nodes[number * NODES + node] = lower + elapsed;
                scales[number * NODES + node] = mesh.slope(elapsed) * (ends[number] - ends[number + 1]) / 2;
            }
        }
        hazards = atNodes.cumulativeHazards(nodes);
        omitted = mesh.elapsed(ends[ends.length - 1]);
        panels = new int[times.length];
        weights = new double[times.length][];
        for (int i = 0; i < times.length; i++) {
            double place = mesh.place(times[i] - lower);
            int number = 0;
            while (number < ends.length - 1 && !(place > ends[number + 1])) {
                number++;
            }
            panels[i] = number;
            weights[i] = number == ends.length - 1
                    ? new double[0]
                    : ChebyshevPanel.weightsUpTo(
                            2 * (place - ends[number + 1]) / (ends[number] - ends[number + 1]) - 1);
        }
    }

    @Override
    public void values(double[] p, double[] out) {
        double[][] atNodes = AT_NODES.columns(1, scales.length);
        hazards.values(p, atNodes[0]);
        integrate(atNodes[0], out);
        check(atNodes[0], out);
    }

    @Override
    public void derivatives(double[] p, double[][] out) {
        int columns = 1 + p.length * (p.length + 3) / 2;
        double[][] atNodes = AT_NODES.columns(columns, scales.length);
        hazards.derivatives(p, atNodes);
        for (int column = 0; column < columns; column++) {
            integrate(atNodes[column], out[column]);
        }
        check(atNodes[0], out[0]);
    }

    /** Scales the function's values in place. */
    private void integrate(double[] atNodes, double[] out) {
        for (int node = 0; node < scales.length; node++) {
            atNodes[node] *= scales[node];
        }
        double[] before = new double[scales.length / NODES + 1];
        double[] whole = ChebyshevPanel.weightsUpTo(1);
        for (int number = before.length - 2; number > 0; number--) {
            before[number - 1] = before[number] + total(whole, atNodes, number);
        }
        for (int i = 0; i < panels.length; i++) {
            out[i] = before[panels[i]] + total(weights[i], atNodes, panels[i]);
        }
    }

    private void check(double[] scaled, double[] integrals) {
        double[] doubts = new double[scales.length / NODES + 1];
        double doubt = omitted > 0
                ? RiskIntegral.SENTINEL * omitted / scales[scales.length - 1] * scaled[scales.length - 1]
                : 0;
        int earliest = 0;
        for (int panel : panels) {
            earliest = Math.max(earliest, panel);
        }
        for (int number = doubts.length - 2; number >= 0; number--) {
            doubt += (number > earliest ? RiskIntegral.WHOLE_PANEL : 1)
                    * 2
                    * ChebyshevPanel.sizeOfLastCoefficients(scaled, number * NODES);
            doubts[number] = doubt;
        }
        for (int i = 0; i < panels.length; i++) {
            if (!(doubts[panels[i]] <= AGREEMENT * integrals[i] && Double.isFinite(integrals[i]))) {
                Arrays.fill(integrals, 0, panels.length, Double.NaN);
                return;
            }
        }
    }

    private static double total(double[] weights, double[] atNodes, int panel) {
        double sum = 0;
        for (int node = 0; node < weights.length; node++) {
            sum += weights[node] * atNodes[panel * NODES + node];
        }
        return sum;
    }
}
