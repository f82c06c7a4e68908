package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import io.lifetest.numerics.Bisection;
import java.util.List;
import java.util.stream.Collectors;

/** A family whose hazard is a formula. Subclasses say how its survival is found. */
abstract class FormulaFamily implements LifetimeDistribution {
    private static final int MOST_NEWTON_STEPS = 16;

    private final String id;
    private final Formula formula;
    private final List<Parameter> parameters;
    private final Tape logHazard;

    FormulaFamily(String id, Formula formula, Node logHazard) {
        this.id = id;
        this.formula = formula;
        this.parameters = formula.parameters();
        this.logHazard = new Tape(logHazard);
    }

    /** Returns the log survival as the formula has it, which is positive where that is no distribution. */
    abstract double literalLogSurvival(double x, double[] p);

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return "A formula in "
                + (parameters.isEmpty()
                        ? "x alone"
                        : parameters.stream().map(Parameter::name).collect(Collectors.joining(", ")));
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final Support support(double[] p) {
        return formula.support(p);
    }

    @Override
    public final double logSurvival(double x, double[] p) {
        double literal = x == support(p).lower() ? 0 : literalLogSurvival(x, p);
        return literal > 1e-9 ? Double.NaN : Math.min(0, literal);
    }

    @Override
    public final double logHazard(double x, double[] p) {
        return logHazard.at(x, p);
    }

    @Override
    public final double logDensity(double x, double[] p) {
        double logSurvival = logSurvival(x, p);
        return Double.isInfinite(logSurvival) ? logSurvival : logHazard(x, p) + logSurvival;
    }

    /** Formulas overflow to NaN in the far tail, where every unit has failed. */
    @Override
    public final double timeAtCumulativeHazard(double h, double[] p) {
        Support support = support(p);
        double quick = byNewton(h, p, support);
        return support.contains(quick)
                ? quick
                : Bisection.first(
                        x -> {
                            double logSurvival = logSurvival(x, p);
                            return Double.isNaN(logSurvival) ? x - support.lower() > 1e-100 : -logSurvival >= h;
                        },
                        support.lower(),
                        support.upper());
    }

    /** On logarithmic axes a cumulative hazard is nearly straight. Returns NaN if the steps do not settle. */
    private double byNewton(double h, double[] p, Support support) {
        double elapsed = Math.min(1, (support.upper() - support.lower()) / 2);
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double x = support.lower() + elapsed;
            if (!support.contains(x)) {
                break;
            }
            double hazard = -logSurvival(x, p);
            double miss = Math.log(h / hazard);
            double move = miss * hazard / (elapsed * Math.exp(logHazard(x, p)));
            elapsed *= Math.exp(move);
            if (Math.abs(miss) < 1e-9 && Math.abs(move) < 1e-9) {
                return support.lower() + elapsed;
            }
        }
        return Double.NaN;
    }
}
