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
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Kernels for a hazard with no integral in closed form. The survival terms add up to one integral, of the hazard times
 * the number at risk. Where a mesh is not accurate a denser one is tried, and then the family's own methods.
 */
public final class QuadratureLikelihood implements BatchLikelihood, BatchCumulativeHazard {
    private final LifetimeDistribution family;
    private final double lower;
    private final SymbolicLikelihood atFailures;
    private final BatchLikelihood atNodes;
    private final SymbolicHazards atEachNode;
    private final List<HazardMesh> meshes;

    /** The support must start at a constant. */
    public QuadratureLikelihood(LifetimeDistribution family, Formula formula, Node logHazard) {
        Algebra algebra = formula.algebra;
        this.family = family;
        lower = formula.lower.number;
        PlainSums plain = new PlainSums(algebra);
        atFailures = new SymbolicLikelihood(
                algebra, formula.parameters(), plain.in(logHazard), Cancellation.alarm(formula, List.of(logHazard)));
        Node none = algebra.constant(0);
        Node fall = algebra.negate(plain.exp(logHazard));
        atNodes = RiskIntegral.atNodes(algebra, formula.parameters(), fall);
        atEachNode = new SymbolicHazards(algebra, formula.parameters(), fall, none);
        meshes = isSmoothAtStart(formula.parameters()) ? HazardMesh.IF_SMOOTH_AT_START : HazardMesh.OTHERWISE;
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

    /** Returns the cumulative hazard at one time inside the support, or NaN unless a cheap mesh serves. */
    public double cumulativeHazard(double time, double[] p) {
        double[] found = {Double.NaN};
        for (int mesh = 0; mesh < meshes.size() - 1 && Double.isNaN(found[0]); mesh++) {
            new HazardIntegrals(atEachNode, meshes.get(mesh), lower, new double[] {time}).values(p, found);
        }
        return found[0];
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        List<Lazy<Columns>> integrals = meshes.stream()
                .map(mesh -> new Lazy<Columns>(times, () -> new HazardIntegrals(atEachNode, mesh, lower, times)))
                .toList();
        return new Columns() {
            @Override
            public void values(double[] p, double[] out) {
                onFirstMeshThatServes(columns -> columns.values(p, out), out);
            }

            @Override
            public void derivatives(double[] p, double[][] out) {
                onFirstMeshThatServes(columns -> columns.derivatives(p, out), out[0]);
            }

            private void onFirstMeshThatServes(Consumer<Columns> fill, double[] values) {
                for (int mesh = 0; mesh < integrals.size() && (mesh == 0 || Double.isNaN(values[0])); mesh++) {
                    fill.accept(integrals.get(mesh).get());
                }
            }
        };
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        Kernel hazards = atFailures.kernel(times, failures, exits);
        if (Arrays.stream(times).noneMatch(time -> time > lower)) {
            return hazards;
        }
        List<Lazy<Kernel>> integrals = meshes.stream()
                .map(mesh -> new Lazy<Kernel>(times, () -> RiskIntegral.on(atNodes, mesh, lower, times, exits)))
                .toList();
        return new Kernel() {
            @Override
            public double value(double[] p) {
                double logHazards = hazards.value(p);
                if (Double.isNaN(logHazards)) {
                    return logHazards;
                }
                double value = Double.NaN;
                for (int mesh = 0; mesh < integrals.size() && Double.isNaN(value); mesh++) {
                    value = logHazards + integrals.get(mesh).get().value(p);
                }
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
}
