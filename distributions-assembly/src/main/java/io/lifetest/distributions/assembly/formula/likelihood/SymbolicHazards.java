package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchCumulativeHazard;
import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.PlainSums;
import io.lifetest.distributions.assembly.formula.symbolic.Products;
import io.lifetest.distributions.assembly.formula.symbolic.SharedSteps;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.distributions.assembly.formula.tape.ColumnTape;
import java.util.List;
import java.util.Optional;

/** Cumulative hazards from a formula, with exact derivatives. */
public final class SymbolicHazards implements BatchCumulativeHazard {
    private final boolean keepsDigitsNearZero;
    private final Tapes ofHazard;
    private final Optional<Tapes> ofSurvival;

    private record Tapes(Lazy<ColumnTape> values, Lazy<ColumnTape> derivatives) {
        /** Takes a value that is already rewritten, and the cumulative hazard whose derivatives go with it. */
        static Tapes of(Algebra algebra, List<Parameter> parameters, SharedSteps shared, Node value, Node hazard) {
            return new Tapes(new Lazy<>(algebra, () -> new ColumnTape(List.of(value))), new Lazy<>(algebra, () -> {
                List<Node> all = SymbolicLikelihood.withDerivatives(algebra, parameters, hazard);
                return new ColumnTape(shared.after(value, all.subList(1, all.size())));
            }));
        }
    }

    /** Takes a guard that is 0, or NaN where the formula has lost its digits or does not hold. */
    public SymbolicHazards(Algebra algebra, List<Parameter> parameters, Node logSurvival, Node guard) {
        this(algebra, parameters, logSurvival, logSurvival, guard);
    }

    public SymbolicHazards(SymbolicLaw law, List<Parameter> parameters) {
        this(law.algebra(), parameters, law.accurateLogSurvival(), law.logSurvival(), law.guard());
    }

    /** Takes log S in two forms, of which the cheap one may lose digits near 0. */
    private SymbolicHazards(Algebra algebra, List<Parameter> parameters, Node accurate, Node cheap, Node guard) {
        keepsDigitsNearZero = accurate.hasKnownSign();
        SharedSteps shared = new SharedSteps(algebra);
        Node hazard = algebra.negate(SymbolicLikelihood.guarded(algebra, accurate, guard));
        ofHazard = Tapes.of(algebra, parameters, shared, shared.of(hazard), hazard);

        Node plain = new PlainSums(algebra).in(cheap);
        // Terms that are large enough to swamp their sum put the product out of range, so it needs no alarm of its own.
        ofSurvival = Products.ofExponential(algebra, shared.of(plain))
                .map(product -> algebra.add(product, shared.of(guard)))
                .or(() -> plain.id == accurate.id
                        ? Optional.empty()
                        : Optional.of(
                                algebra.raw(Op.EXP, shared.of(SymbolicLikelihood.guarded(algebra, plain, guard)))))
                .map(survival -> Tapes.of(algebra, parameters, shared, survival, algebra.negate(plain)));
    }

    @Override
    public Columns cumulativeHazards(double[] times) {
        return new Loaded(ofHazard, times, ofSurvival.map(tapes -> new Loaded(tapes, times, Optional.empty())));
    }

    private final class Loaded implements Columns {
        private final Lazy<ColumnTape.Loaded> values;
        private final Lazy<ColumnTape.Loaded> derivatives;
        private final Optional<Columns> bySurvival;

        Loaded(Tapes tapes, double[] times, Optional<Columns> bySurvival) {
            this.values = new Lazy<>(times, () -> tapes.values().get().load(times, times, times));
            this.derivatives = new Lazy<>(times, () -> tapes.derivatives().get().load(times, times, times));
            this.bySurvival = bySurvival;
        }

        @Override
        public void values(double[] p, double[] out) {
            values.get().fill(p, new double[][] {out});
        }

        @Override
        public void derivatives(double[] p, double[][] out) {
            derivatives.get().fill(p, out);
        }

        @Override
        public Optional<Columns> bySurvival() {
            return bySurvival;
        }

        @Override
        public boolean keepsDigitsNearZero() {
            return keepsDigitsNearZero;
        }
    }
}
