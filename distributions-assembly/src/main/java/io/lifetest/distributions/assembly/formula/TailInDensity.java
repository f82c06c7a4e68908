package io.lifetest.distributions.assembly.formula;

import io.lifetest.api.model.Model;
import io.lifetest.api.model.Support;
import io.lifetest.distributions.assembly.formula.symbolic.Algebra;
import io.lifetest.distributions.assembly.formula.symbolic.LogDensityTerms;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.distributions.assembly.formula.syntax.Formula;
import io.lifetest.distributions.assembly.formula.tape.Steps;
import io.lifetest.distributions.assembly.formula.tape.Tape;
import io.lifetest.numerics.UnboundedAxis;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final int TRIALS = 6;
    private static final double[] POSITIONS = {0.1, -1.3, 1.2, -4, 3, -15, 15, -60};
    private static final double AGREEMENT = 1e-7;

    private final IntegratedDensity density;
    private final Formula formula;
    private final List<Node> terms;

    private TailInDensity(IntegratedDensity density, Formula formula) {
        this.density = density;
        this.formula = formula;
        this.terms = LogDensityTerms.apart(formula.algebra, formula.algebra.log(formula.value));
    }

    /** A time, and values of the parameters. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(double time, double[] p) {}

    static Optional<FormulaFamily> closedForm(IntegratedDensity density, Formula formula) {
        // Agreement at some points says nothing of another piece of a formula.
        boolean isPiecewise = Arrays.stream(new Steps(List.of(formula.value)).nodes)
                .anyMatch(node -> node.op == Op.ABS || node.op == Op.SIGN);
        return isPiecewise ? Optional.empty() : new TailInDensity(density, formula).search();
    }

    private Optional<FormulaFamily> search() {
        List<Point> points = points();
        Optional<Point> central = points.stream()
                .filter(point -> Math.abs(Math.exp(density.logSurvival(point.time(), point.p())) - 0.5) < 0.49)
                .findFirst();
        if (central.isEmpty() || terms.isEmpty() || terms.size() > MOST_TERMS) {
            return Optional.empty();
        }
        double time = central.get().time();
        double[] p = central.get().p();
        Tape.Bound bound = new Tape(terms).boundTo(p);
        double[] values = new double[terms.size()];
        bound.at(time);
        Arrays.setAll(values, bound::result);
        Algebra algebra = formula.algebra;
        return IntStream.rangeClosed(1, MOST_FACTORS)
                .boxed()
                .flatMap(count -> Stream.concat(
                        sums(values, 0, count, density.logSurvival(time, p)).stream(),
                        sums(values, 0, count, density.logCdf(time, p)).stream().map(algebra::logComplement)))
                .filter(logSurvival -> logSurvival.usesTime)
                .<FormulaFamily>map(logSurvival -> ClosedForm.of(density.id(), formula, logSurvival, Optional.empty()))
                .filter(guess -> points.stream().allMatch(point -> agrees(guess, point)))
                .findFirst();
    }

    /** Returns the sums of so many terms, from some place on, that have a value. */
    private List<Node> sums(double[] values, int from, int count, double wanted) {
        List<Node> sums = new ArrayList<>();
        for (int i = from; i < values.length; i++) {
            if (count > 1) {
                for (Node rest : sums(values, i + 1, count - 1, wanted - values[i])) {
                    sums.add(formula.algebra.add(terms.get(i), rest));
                }
            } else if (Math.abs(values[i] - wanted) < AGREEMENT) {
                sums.add(terms.get(i));
            }
        }
        return sums;
    }

    private List<Point> points() {
        List<Point> points = new ArrayList<>();
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] p = FormulaValidator.values(Model.of(density), 4 * trial);
            Support support = density.support(p);
            UnboundedAxis axis = new UnboundedAxis(support.lower(), support.upper());
            for (double position : POSITIONS) {
                double time = axis.value(position);
                // Nearer to an end than this, the time itself is too coarse.
                if (Math.min(time - support.lower(), support.upper() - time) > 1e-5 * Math.abs(time)) {
                    points.add(new Point(time, p));
                }
            }
        }
        return points;
    }

    /** It compares the smaller tail, unless the integral gives none. */
    private boolean agrees(FormulaFamily guess, Point point) {
        double logSurvival = density.logSurvival(point.time(), point.p());
        boolean isLate = logSurvival < -0.7;
        double expected = isLate ? logSurvival : density.logCdf(point.time(), point.p());
        double found = isLate ? guess.logSurvival(point.time(), point.p()) : guess.logCdf(point.time(), point.p());
        return !(expected > -1e6) || Math.abs(found - expected) < AGREEMENT * (1 - expected);
    }
}
