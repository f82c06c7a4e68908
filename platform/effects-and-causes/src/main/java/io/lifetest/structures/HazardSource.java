package io.lifetest.structures;

import io.lifetest.api.Domain;
import io.lifetest.api.model.FormulaCompiler;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.RowHazards;
import io.lifetest.api.model.Support;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The baseline's hazards at the points of a block: from its formula where that serves, and otherwise by differences. */
final class HazardSource {
    private final Model baseline;
    private final int[] varying;
    private final Optional<RowHazards> exact;
    private final DifferencedHazards differenced;

    /** Takes the places of the parameters that have effects, and whether the life has. */
    HazardSource(Model baseline, int[] varying, boolean stretchesTime) {
        this.baseline = Model.of(baseline.family());
        this.varying = varying;
        Support widest = this.baseline.widestSupport();
        // A formula knows nothing of an end of the support that a row may pass.
        boolean holdsEveryTime = widest.lower() == 0
                && Double.isInfinite(widest.upper())
                && this.baseline.movingSupport().isEmpty();
        this.exact = FormulaCompiler.installed()
                .filter(any -> holdsEveryTime)
                .flatMap(compiler -> compiler.rowHazards(
                        baseline.family(), Arrays.stream(varying).boxed().toList()));
        this.differenced = new DifferencedHazards(baseline.family(), varying, stretchesTime);
    }

    /** Returns the value at a place on a domain's unconstrained scale, which rounding must not put on its edge. */
    static double inside(Domain domain, double position) {
        double value = domain.fromUnconstrained(position);
        return domain.contains(value)
                ? value
                : position > 0 ? Math.nextDown(domain.upper()) : Math.nextUp(domain.lower());
    }

    /** Returns the columns of {@link RowHazards} at some times in one group, when no parameter varies from row to row. */
    double[][] inGroup(double[] p, int group, double[] times, int order) {
        double[][] out = Vectors.zeros(2 * RowHazards.columns(p.length + 1, order), times.length);
        if (exact.isPresent() && group == 0 && Vectors.least(times) > 0) {
            double[] logTimes = new double[times.length];
            ArrayMath.log(times, logTimes, times.length);
            exact.get().evaluate(p, new double[][] {logTimes}, times.length, order, out);
        } else {
            differenced.inGroup(group).evaluate(p, new double[][] {times}, times.length, times.length, order, out);
        }
        return out;
    }

    Model model() {
        return baseline;
    }

    List<Parameter> parameters() {
        return baseline.parameters();
    }

    int[] varying() {
        return varying;
    }

    /** Returns the time up to which no unit can fail, whatever the parameters are. */
    double origin() {
        return baseline.widestSupport().lower() < 0 ? Double.NEGATIVE_INFINITY : 0;
    }

    Optional<RowHazards> exact() {
        return exact;
    }

    DifferencedHazards differenced() {
        return differenced;
    }
}
