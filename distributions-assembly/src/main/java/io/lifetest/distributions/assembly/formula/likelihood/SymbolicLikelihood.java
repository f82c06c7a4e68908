package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.BatchLikelihood.Kernel;
import io.lifetest.api.model.Parameter;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Cancellation;
import io.lifetest.distributions.assembly.formula.symbolic.Derivative;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.symbolic.SharedSteps;
import io.lifetest.distributions.assembly.formula.symbolic.SymbolicLaw;
import io.lifetest.distributions.assembly.formula.symbolic.Totals;
import io.lifetest.distributions.assembly.formula.tape.ColumnTape;
import io.lifetest.distributions.assembly.formula.tape.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Kernels from formulas, with exact derivatives. Typed formulas and assemblies all get theirs here. */
public final class SymbolicLikelihood implements BatchLikelihood {
    private final ColumnTape values;

    /** The value, then each slope followed by its row of the Hessian. */
    private final Lazy<ColumnTape> derivatives;

    /** Totals one formula over the failures and another over the exits. */
    public SymbolicLikelihood(Algebra algebra, List<Parameter> parameters, Node ofFailure, Node ofExit) {
        this(algebra, parameters, ofFailure, ofExit, total -> algebra.constant(0));
    }

    /** Takes a guard on the total as well, which is 0 or NaN. */
    SymbolicLikelihood(
            Algebra algebra, List<Parameter> parameters, Node ofFailure, Node ofExit, UnaryOperator<Node> guard) {
        Totals totals = new Totals(algebra);
        SharedSteps shared = new SharedSteps(algebra);
        Node total = totals.of(ofFailure, ofExit);
        Node value = algebra.add(total, guard.apply(total));
        values = new ColumnTape(List.of(shared.of(value)));
        derivatives = new Lazy<>(algebra, () -> {
            List<Node> failures = withDerivatives(algebra, parameters, ofFailure);
            List<Node> exits = withDerivatives(algebra, parameters, ofExit);
            return new ColumnTape(shared.withDerivatives(IntStream.range(0, failures.size())
                    .mapToObj(i -> i == 0 ? value : totals.of(failures.get(i), exits.get(i)))
                    .toList()));
        });
    }

    /** Returns a law's kernels, by its density where that is the cheaper way. */
    public static BatchLikelihood of(SymbolicLaw law, List<Parameter> parameters, boolean hasMovingEnd) {
        return law.plainDensity()
                .map(density -> of(law.algebra(), parameters, density, law.logSurvival(), law.guard(), true))
                .orElseGet(() -> byHazard(
                        law.algebra(), parameters, law.logHazard(), law.logSurvival(), law.guard(), hasMovingEnd));
    }

    /**
     * Returns the kernels of a law that is given by two of its formulas.
     *
     * @param guard 0, or NaN where the formulas have lost their digits or do not hold
     * @param failuresByDensity whether failures must go by the density, as where log S can be infinite beside one
     */
    public static BatchLikelihood byHazard(
            Algebra algebra,
            List<Parameter> parameters,
            Node logHazard,
            Node logSurvival,
            Node guard,
            boolean failuresByDensity) {
        boolean apart = failuresByDensity
                || Arrays.stream(new Steps(List.of(logSurvival)).nodes).anyMatch(node -> node.op.isIncomplete());
        Node ofFailure = apart ? algebra.logDensity(logHazard, logSurvival) : algebra.sum(logHazard);
        return of(algebra, parameters, ofFailure, logSurvival, guard, apart);
    }

    private static BatchLikelihood of(
            Algebra algebra, List<Parameter> parameters, Node ofFailure, Node logSurvival, Node guard, boolean apart) {
        Node watched = watched(algebra, ofFailure);
        Node ofExit = guarded(algebra, logSurvival, guard);
        if (!apart) {
            return new SymbolicLikelihood(algebra, parameters, watched, ofExit);
        }
        Node none = algebra.constant(0);
        return new FailuresApart(
                new SymbolicLikelihood(algebra, parameters, algebra.add(watched, guard), none),
                new SymbolicLikelihood(algebra, parameters, none, ofExit));
    }

    /** Returns a log density or log hazard that is NaN where its terms have cancelled. */
    static Node watched(Algebra algebra, Node logRate) {
        return algebra.add(logRate, Cancellation.ofLogDensity(algebra, logRate));
    }

    static Node guarded(Algebra algebra, Node logSurvival, Node guard) {
        return algebra.add(
                logSurvival,
                algebra.add(guard, algebra.raw(Op.NOT_NEGATIVE, Cancellation.alarmOfTerms(algebra, logSurvival))));
    }

    /** Returns a formula, and then its slope by each parameter's unconstrained value followed by that row of its Hessian. */
    static List<Node> withDerivatives(Algebra algebra, List<Parameter> parameters, Node formula) {
        List<Derivative> by = IntStream.range(0, parameters.size())
                .mapToObj(i ->
                        Derivative.byParameter(algebra, i, parameters.get(i).domain()))
                .toList();
        List<Node> all = new ArrayList<>(List.of(formula));
        for (int i = 0; i < by.size(); i++) {
            Node slope = by.get(i).of(formula);
            all.add(slope);
            by.subList(0, i + 1).forEach(second -> all.add(second.of(slope)));
        }
        return all;
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        Lazy<ColumnTape.Loaded> loadedValues = new Lazy<>(times, () -> values.load(times, failures, exits));
        Lazy<ColumnTape.Loaded> loaded =
                new Lazy<>(times, () -> derivatives.get().load(times, failures, exits));
        return new Kernel() {
            @Override
            public double value(double[] p) {
                ColumnTape.Loaded forValue = loadedValues.get();
                return forValue.result(forValue.run(p), 0);
            }

            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                ColumnTape.Loaded forDerivatives = loaded.get();
                double[] run = forDerivatives.run(p);
                int next = 1;
                for (int i = 0; i < p.length; i++) {
                    gradient[i] += forDerivatives.result(run, next++);
                    for (int j = 0; j <= i; j++) {
                        hessian[i][j] += forDerivatives.result(run, next++);
                    }
                }
                double value = forDerivatives.result(run, 0);
                return Double.isFinite(value) ? ifAllFinite(value, hessian) : value;
            }
        };
    }

    /** Returns the value, or NaN. A slope that is not finite spoils its second derivative too. */
    static double ifAllFinite(double value, double[][] hessian) {
        boolean finite = Double.isFinite(value);
        for (int i = 0; i < hessian.length; i++) {
            finite &= Double.isFinite(hessian[i][i]);
        }
        return finite ? value : Double.NaN;
    }
}
