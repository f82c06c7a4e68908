package io.lifetest.expressions.typed;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.syntax.Formula;
import java.util.List;
import java.util.stream.Collectors;

/** A family that a user has typed as a formula. */
public interface TypedFamily extends LifetimeDistribution {
    Formula formula();

    /** Returns the log survival as the formula has it, which is positive where that is no distribution. */
    double literalLogSurvival(double x, double[] p);

    /** Returns whether that value owes nothing to overflow and little to rounding, as far as this family can tell. */
    boolean isReliableAt(double x, double[] p);

    @Override
    default String summary() {
        return "A formula in "
                + (parameters().isEmpty()
                        ? "x alone"
                        : parameters().stream().map(Parameter::name).collect(Collectors.joining(", ")));
    }

    @Override
    default List<Parameter> parameters() {
        return formula().parameters();
    }

    @Override
    default Support support(double[] p) {
        return formula().support(p);
    }

    /** A law in which some units never fail is allowed, but can also be a typing slip. */
    @Override
    default List<Warning> warnings(double[] p) {
        // A hazard that still counts so late leaves no survivor.
        double late = 1e150;
        if (support(p).contains(late) && logHazard(late, p) > -Math.log(late)) {
            return List.of();
        }
        double share = Law.of(this, p).shareNeverFailing();
        return share > 1e-6
                ? List.of(FormulaWarning.NEVER_FAIL.of("Under this law " + Text.number(100 * share, 3)
                        + "% of the units never fail, so it has no mean and no quantile past "
                        + Text.number(1 - share, 3) + ". If that is not meant, check the formula."))
                : List.of();
    }
}
