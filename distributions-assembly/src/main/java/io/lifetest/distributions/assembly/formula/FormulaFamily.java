package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.numerics.UnboundedAxis;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A family typed as a formula. Subclasses say how its hazard and its survival are found. */
abstract class FormulaFamily implements LifetimeDistribution {
    private static final int MOST_NEWTON_STEPS = 40;

    /** A hazard that still counts so late leaves no survivor. */
    private static final double LATE = 1e150;

    private final String id;
    private final Formula formula;
    private final List<Parameter> parameters;

    FormulaFamily(String id, Formula formula) {
        this.id = id;
        this.formula = formula;
        this.parameters = formula.parameters();
    }

    /** Returns the log survival as the formula has it, which is positive where that is no distribution. */
    abstract double literalLogSurvival(double x, double[] p);

    /** Returns whether that value owes nothing to overflow and little to rounding, as far as this family can tell. */
    boolean isReliableAt(double x, double[] p) {
        return true;
    }

    /** Returns the same family in a form that costs less, if one can be found. Call it once this one is known to be valid. */
    Optional<FormulaFamily> quickerForm() {
        return Optional.empty();
    }

    @Override
    public abstract double logHazard(double x, double[] p);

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
    public double logSurvival(double x, double[] p) {
        double literal = x == support(p).lower() ? 0 : literalLogSurvival(x, p);
        return literal > 1e-9 ? Double.NaN : Math.min(0, literal);
    }

    @Override
    public double logDensity(double x, double[] p) {
        double logSurvival = logSurvival(x, p);
        return Double.isInfinite(logSurvival) ? logSurvival : logHazard(x, p) + logSurvival;
    }

    @Override
    public final double timeAtCumulativeHazard(double h, double[] p) {
        Support support = support(p);
        double quick = byNewton(h, p, support);
        return support.contains(quick) ? quick : LifetimeDistribution.super.timeAtCumulativeHazard(h, p);
    }

    /** A law in which some units never fail is allowed, but can also be a typing slip. */
    @Override
    public List<Warning> warnings(double[] p) {
        if (support(p).contains(LATE) && logHazard(LATE, p) > -Math.log(LATE)) {
            return List.of();
        }
        double share = Law.of(this, p).shareNeverFailing();
        return share > 1e-6
                ? List.of(new Warning(
                        "never-fail",
                        "Under this law " + Text.number(100 * share, 3)
                                + "% of the units never fail, so it has no mean and no quantile past "
                                + Text.number(1 - share, 3) + ". If that is not meant, check the formula."))
                : List.of();
    }

    /**
     * On logarithmic axes a cumulative hazard is nearly straight. A step that would leave what is known of the answer is replaced
     * by a halving or a doubling. Returns NaN if the steps do not settle.
     */
    private double byNewton(double h, double[] p, Support support) {
        UnboundedAxis axis = new UnboundedAxis(support.lower(), support.upper());
        double early = Double.NEGATIVE_INFINITY;
        double late = Double.POSITIVE_INFINITY;
        double x = axis.value(0);
        for (int step = 0; step < MOST_NEWTON_STEPS && support.contains(x); step++) {
            double logSurvival = logSurvival(x, p);
            double miss = Math.log(h / Math.abs(logSurvival));
            double move = miss * -logSurvival / Math.exp(axis.logSlope(x) + logHazard(x, logSurvival, p));
            if (Double.isNaN(miss) || (Math.abs(miss) < 1e-9 && Math.abs(move) < 1e-9)) {
                return x + move * Math.exp(axis.logSlope(x));
            }
            double position = axis.position(x);
            early = miss > 0 ? position : early;
            late = miss < 0 ? position : late;
            double stride = 8 + Math.abs(position);
            x = axis.value(
                    position + move >= early && position + move <= late && Math.abs(move) < stride
                            ? position + move
                            : Double.isFinite(late - early)
                                    ? (early + late) / 2
                                    : position + Math.copySign(stride, miss));
        }
        return Double.NaN;
    }

    /** Returns the log hazard where the log survival is known already. */
    double logHazard(double x, double logSurvival, double[] p) {
        return logHazard(x, p);
    }
}
