package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Cancellation;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.PlainSums;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Kernels for a hazard with no integral in closed form. The survival terms add up to one integral, of the hazard times
 * the number at risk. Where a mesh is not accurate a denser one is tried, then panels that adapt, and then the family's own methods.
 */
public final class QuadratureLikelihood implements BatchLikelihood, BatchCumulativeHazard {
    private final LifetimeDistribution family;
    private final double lower;
    private final SymbolicLikelihood atFailures;
    private final BatchLikelihood atNodes;
    private final IntegratedRate adaptive;
    private final List<HazardMesh> meshes;

    public QuadratureLikelihood(LifetimeDistribution family, Formula formula, Node logHazard) {
        Algebra algebra = formula.algebra;
        this.family = family;
        lower = formula.lower.number;
        PlainSums plain = new PlainSums(algebra);
        atFailures = new SymbolicLikelihood(
                algebra, formula.parameters(), plain.in(logHazard), Cancellation.alarm(formula, List.of(logHazard)));
        Node fall = algebra.negate(plain.exp(logHazard));
        atNodes = RiskIntegral.atNodes(algebra, formula.parameters(), fall);
        // A threshold would move the nodes of a fixed mesh.
        meshes = formula.lower.usesParameters
                ? List.of()
                : isSmoothAtStart(formula.parameters()) ? HazardMesh.IF_SMOOTH_AT_START : HazardMesh.OTHERWISE;
        adaptive = IntegratedRate.ofHazard(formula, logHazard);
    }

    /** A power of the time is not, however whole it happens to be, and its derivatives there show that. */
    private boolean isSmoothAtStart(List<Parameter> parameters) {
        double[] values = parameters.stream()
                .mapToDouble(parameter -> parameter.domain().fromUnconstrained(0.3))
                .toArray();
        double[] one = {1};
        return Double.isFinite(atNodes.kernel(new double[] {lower}, new double[1], one)
                .derivatives(values, new double[values.length], Vectors.square(values.length)));
    }

    /** Takes a time inside the support, and gives NaN where no panels serve. */
    public double logSurvival(double time, double[] p) {
        List<Lazy<Kernel>> integrals = integrals(new double[] {time}, new double[] {1});
        double value = Double.NaN;
        // A hazard that has died away long before the time may be 0 at every node of a mesh.
        for (int i = 0; i < integrals.size() && !(value < 0); i++) {
            value = integrals.get(i).get().value(p);
        }
        return value;
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        return adaptive.cumulativeHazards(times);
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        Kernel hazards = atFailures.kernel(times, failures, exits);
        if (!meshes.isEmpty() && Arrays.stream(times).noneMatch(time -> time > lower)) {
            return hazards;
        }
        List<Lazy<Kernel>> integrals = integrals(times, exits);
        return new Kernel() {
            @Override
            public double value(double[] p) {
                double logHazards = hazards.value(p);
                if (Double.isNaN(logHazards)) {
                    return logHazards;
                }
                double value = logHazards + firstValue(integrals, p);
                return Double.isFinite(value) ? value : RowByRow.value(Law.of(family, p), times, failures, exits);
            }

            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                for (Lazy<Kernel> onMesh : integrals) {
                    double integral = onMesh.get().derivatives(p, gradient, hessian);
                    if (!Double.isNaN(integral)) {
                        return SymbolicLikelihood.ifAllFinite(
                                integral + hazards.derivatives(p, gradient, hessian), hessian);
                    }
                    Arrays.fill(gradient, 0);
                    for (double[] row : hessian) {
                        Arrays.fill(row, 0);
                    }
                }
                return Double.NaN;
            }
        };
    }

    /** Returns kernels that total log S over the exits, from the cheapest to the surest. */
    private List<Lazy<Kernel>> integrals(double[] times, double[] exits) {
        List<Lazy<Kernel>> integrals = new ArrayList<>();
        for (HazardMesh mesh : meshes) {
            integrals.add(new Lazy<>(times, () -> RiskIntegral.on(atNodes, mesh, lower, times, exits)));
        }
        integrals.add(new Lazy<>(times, () -> adaptive.kernel(times, new double[times.length], exits)));
        return integrals;
    }

    private static double firstValue(List<Lazy<Kernel>> integrals, double[] p) {
        double value = Double.NaN;
        for (int i = 0; i < integrals.size() && Double.isNaN(value); i++) {
            value = integrals.get(i).get().value(p);
        }
        return value;
    }
}
