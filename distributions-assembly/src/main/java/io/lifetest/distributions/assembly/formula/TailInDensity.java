package io.lifetest.distributions.assembly.formula;

import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.LogDensityTerms;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for the cdf or the survival function among a density's own factors, where most published families have it. A guess must
 * agree with the density's integral far into both tails.
 */
final class TailInDensity {
    private static final int MOST_FACTORS = 4;
    private static final int MOST_TERMS = 30;
    private static final double AGREEMENT = 1e-7;

    private final IntegratedDensity density;
    private final Formula formula;
    private final List<Node> terms;

    private TailInDensity(IntegratedDensity density, Formula formula) {
        this.density = density;
        this.formula = formula;
        this.terms = LogDensityTerms.apart(formula.algebra, formula.algebra.log(formula.value));
    }

    static Optional<FormulaFamily> closedForm(IntegratedDensity density, Formula formula) {
        return new TailInDensity(density, formula).search();
    }

    private Optional<FormulaFamily> search() {
        List<TrialPoint> points = TrialPoint.allFor(formula);
        Optional<TrialPoint> central = points.stream()
                .filter(point -> Math.abs(Math.exp(density.logSurvival(point.time(), point.p())) - 0.5) < 0.49)
                .findFirst();
        if (central.isEmpty() || terms.isEmpty() || terms.size() > MOST_TERMS) {
            return Optional.empty();
        }
        double time = central.get().time();
        double[] p = central.get().p();
        double[] values = central.get().results(new Tape(terms));
        Algebra algebra = formula.algebra;
        return IntStream.rangeClosed(1, MOST_FACTORS)
                .boxed()
                .flatMap(count -> Stream.concat(
                        sums(values, count, density.logSurvival(time, p)),
                        sums(values, count, density.logCdf(time, p)).map(algebra::logComplement)))
                .filter(logSurvival -> logSurvival.usesTime)
                .<FormulaFamily>map(logSurvival -> ClosedForm.of(density.id(), formula, logSurvival, Optional.empty()))
                .filter(guess -> points.stream().allMatch(point -> agrees(guess, point)))
                .findFirst();
    }

    /** Returns the sums of so many terms that have a value. */
    private Stream<Node> sums(double[] values, int count, double wanted) {
        return Subsets.passing(
                        values.length,
                        count,
                        count,
                        subset -> Math.abs(Subsets.sum(values, subset) - wanted) < AGREEMENT)
                .map(subset -> Subsets.sum(formula.algebra, terms, subset));
    }

    /** It compares the smaller tail, unless the integral gives none. */
    private boolean agrees(FormulaFamily guess, TrialPoint point) {
        double logSurvival = density.logSurvival(point.time(), point.p());
        boolean isLate = logSurvival < -0.7;
        double expected = isLate ? logSurvival : density.logCdf(point.time(), point.p());
        double found = isLate ? guess.logSurvival(point.time(), point.p()) : guess.logCdf(point.time(), point.p());
        return !(expected > -1e6) || Math.abs(found - expected) < AGREEMENT * (1 - expected);
    }
}
