package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Products;
import io.lifetest.distributions.assembly.formula.symbolic.SharedSteps;
import io.lifetest.distributions.assembly.formula.tape.ColumnTape;
import java.util.List;
import java.util.Optional;

/** Cumulative hazards from a formula, with exact derivatives. */
public final class SymbolicHazards implements BatchCumulativeHazard {
    private final ColumnTape values;
    private final Lazy<ColumnTape> derivatives;
    private final Optional<Lazy<ColumnTape>> withSurvival;

    /** Takes a guard that is 0, or NaN where the formula has lost its digits or does not hold. */
    public SymbolicHazards(Algebra algebra, List<Parameter> parameters, Node logSurvival, Node guard) {
        Node hazard = algebra.negate(SymbolicLikelihood.guarded(algebra, logSurvival, guard));
        SharedSteps shared = new SharedSteps(algebra);
        values = new ColumnTape(List.of(shared.of(hazard)));
        derivatives = new Lazy<>(
                algebra,
                () -> new ColumnTape(
                        shared.withDerivatives(SymbolicLikelihood.withDerivatives(algebra, parameters, hazard))));
        // Terms that are large enough to swamp their sum put the product out of range, so it needs no alarm of its own.
        withSurvival = Products.ofExponential(algebra, shared.of(logSurvival))
                .map(survival -> new Lazy<>(algebra, () -> {
                    List<Node> all = SymbolicLikelihood.withDerivatives(algebra, parameters, hazard);
                    return new ColumnTape(
                            shared.after(algebra.add(survival, shared.of(guard)), all.subList(1, all.size())));
                }));
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        Lazy<ColumnTape.Loaded> forValues = new Lazy<>(times, () -> values.load(times, times, times));
        Lazy<ColumnTape.Loaded> forDerivatives =
                new Lazy<>(times, () -> derivatives.get().load(times, times, times));
        Optional<Lazy<ColumnTape.Loaded>> forSurvival =
                withSurvival.map(tape -> new Lazy<>(times, () -> tape.get().load(times, times, times)));
        return new Columns() {
            @Override
            public void values(double[] p, double[] out) {
                forValues.get().fill(p, new double[][] {out});
            }

            @Override
            public void derivatives(double[] p, double[][] out) {
                forDerivatives.get().fill(p, out);
            }

            @Override
            public boolean derivativesWithSurvival(double[] p, double[][] out) {
                forSurvival.ifPresent(loaded -> loaded.get().fill(p, out));
                return forSurvival.isPresent();
            }
        };
    }
}
