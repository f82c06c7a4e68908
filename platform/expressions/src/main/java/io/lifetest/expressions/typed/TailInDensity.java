package io.lifetest.expressions.typed;

import io.lifetest.expressions.symbolic.Alarms;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.LogDensityTerms;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Scales;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.tape.LawTapes;
import io.lifetest.expressions.tape.Tape;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for the cdf or the survival function among a density's own factors, where most published families have it. A guess must
 * agree with the density's integral far into both tails.
 */
public final class TailInDensity {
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

    public static Optional<Node> logSurvival(IntegratedDensity density) {
        return new TailInDensity(density, density.formula()).search();
    }

    private Optional<Node> search() {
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
                .filter(logSurvival -> {
                    LawTapes guess = new LawTapes(new Alarms(Scales.ofLogSurvival(algebra, logSurvival), true));
                    return points.stream().allMatch(point -> agrees(guess, point));
                })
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
    private boolean agrees(LawTapes guess, TrialPoint point) {
        double logSurvival = density.logSurvival(point.time(), point.p());
        boolean isLate = logSurvival < -0.7;
        double expected = isLate ? logSurvival : density.logCdf(point.time(), point.p());
        double found = isLate ? guess.logSurvival(point.time(), point.p()) : guess.logCdf(point.time(), point.p());
        return !(expected > -1e6) || Math.abs(found - expected) < AGREEMENT * (1 - expected);
    }
}
