package io.lifetest.distributions.assembly.formula.likelihood;

import io.lifetest.api.InputException;
import io.lifetest.api.model.BatchLikelihood;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.Derivative;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Functions;
import io.lifetest.distributions.assembly.formula.syntax.Parser;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Kernels from a recipe and a baseline's formula. The formulas are plain, and lose their digits where a tail
 * underflows or a parameter is extreme; the family's own methods take over there.
 */
final class RecipeLikelihood implements BatchLikelihood {
    private static final double LEAST_HAZARD = 1e-250;

    /** A product of survival and parameters whose logarithm goes beyond this loses digits before it underflows. */
    private static final double MOST_LOGARITHM = 708;

    private static final double AGREEMENT = 1e-12;

    private final Algebra algebra = new Algebra();
    private final LifetimeDistribution family;
    private final LifetimeDistribution baseline;
    private final int ownCount;
    private final Tape baselineTime;
    private final Tape baselineHazard;
    private final SymbolicLikelihood symbolic;

    RecipeLikelihood(
            Recipe recipe,
            LifetimeDistribution family,
            List<String> own,
            LifetimeDistribution baseline,
            String formula) {
        this.family = family;
        this.baseline = baseline;
        List<Parameter> all = family.parameters();
        ownCount = own.size();
        Map<String, Node> outer = new HashMap<>(Map.of("x", algebra.time()));
        Map<String, Node> inner = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Node parameter = algebra.parameter(i, all.get(i).domain());
            if (i < own.size()) {
                outer.put(own.get(i), parameter);
            } else {
                inner.put(baseline.parameters().get(i - own.size()).name(), parameter);
            }
        }
        Node time = read(recipe.time(), Functions.LITERAL, outer);
        inner.put("x", time);
        Node before = read(formula, Functions.TYPED, inner);
        outer.put("H", before);
        Node after = read(recipe.cumulativeHazard(), Functions.LITERAL, outer);
        outer.put("G", after);
        Node logHazard = algebra.add(
                algebra.log(Derivative.byTime(algebra).of(before)),
                read(recipe.logHazardRatio(), Functions.LITERAL, outer));
        baselineTime = new Tape(time);
        baselineHazard = new Tape(before);
        symbolic = new SymbolicLikelihood(algebra, all, logHazard, algebra.negate(after));
    }

    @Override
    public Kernel kernel(double[] times, double[] failures, double[] exits) {
        Kernel plain = symbolic.kernel(times, failures, exits);
        DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
        return new Kernel() {
            @Override
            public double value(double[] p) {
                double value = holds(range, p) ? plain.value(p) : Double.NaN;
                return Double.isFinite(value) ? value : RowByRow.value(Law.of(family, p), times, failures, exits);
            }

            @Override
            public double derivatives(double[] p, double[] gradient, double[][] hessian) {
                return holds(range, p)
                        ? SymbolicLikelihood.ifAllFinite(plain.derivatives(p, gradient, hessian), hessian)
                        : Double.NaN;
            }
        };
    }

    private boolean holds(DoubleSummaryStatistics range, double[] p) {
        double mostHazard = MOST_LOGARITHM;
        for (int i = 0; i < ownCount; i++) {
            mostHazard -= p[i] == 0 ? 0 : Math.log(2) * Math.abs(Math.getExponent(p[i]));
        }
        double[] inherited = Arrays.copyOfRange(p, ownCount, p.length);
        return holdsAt(range.getMin(), p, inherited, mostHazard) && holdsAt(range.getMax(), p, inherited, mostHazard);
    }

    /** A formula that has lost digits, or is wrong, differs from the baseline's own code. */
    private boolean holdsAt(double x, double[] p, double[] inherited, double mostHazard) {
        double time = baselineTime.at(x, p);
        Support support = baseline.support(inherited);
        if (!support.contains(time)) {
            return false;
        }
        double hazard = -baseline.logSurvival(time, inherited);
        return (hazard > LEAST_HAZARD || time == support.lower())
                && hazard < mostHazard
                && Math.abs(baselineHazard.at(x, p) - hazard) <= AGREEMENT * hazard;
    }

    private Node read(String text, Functions functions, Map<String, Node> names) {
        return new Parser(
                        algebra,
                        text,
                        functions,
                        name -> Optional.ofNullable(names.get(name))
                                .orElseThrow(() ->
                                        InputException.unknown("formula parameter", name, List.copyOf(names.keySet()))))
                .formula();
    }
}
