package io.lifetest.expressions.typed;

import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Derivative;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.tape.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Tests guesses at a hazard's integral.
 *
 * @param steps those of the log hazard that depend on the time
 * @param central a point where every step is moderate, so that no term, such as a bump at a late time, is too small to be tested
 * @param atOtherTime one that shares its parameter values
 * @param atOtherValues one that does not
 */
record HazardTrials(
        Formula formula,
        Tape logHazard,
        Tape steps,
        List<TrialPoint> points,
        TrialPoint central,
        TrialPoint atOtherTime,
        TrialPoint atOtherValues) {
    private static final double AGREEMENT = 1e-11;
    private static final double ROUNDING = 1e-13;
    private static final double LEAST_MODERATE = 1e-4;
    private static final double MOST_MODERATE = 12;

    /** Past this size, a step's rounding swamps a comparison. */
    private static final double HUGE = 1e7;

    /** Just after the start, an integral is within about this factor of the hazard times the time elapsed. */
    private static final double NEAR = 1e4;

    static Optional<HazardTrials> of(Formula formula, Node log, List<Node> timedSteps) {
        Tape logHazard = new Tape(log);
        Tape steps = new Tape(timedSteps);
        List<TrialPoint> points = TrialPoint.allFor(formula).stream()
                .filter(point -> Double.isFinite(logHazard.at(point.time(), point.p())))
                .toList();
        List<TrialPoint> moderate = points.stream()
                .filter(point -> Arrays.stream(point.results(steps))
                        .map(Math::abs)
                        .allMatch(size -> size > LEAST_MODERATE && size < MOST_MODERATE))
                .toList();
        for (TrialPoint central : moderate) {
            Optional<TrialPoint> sameValues = points.stream()
                    .filter(point -> point.trial() == central.trial() && point.time() != central.time())
                    .findFirst();
            Optional<TrialPoint> otherValues = moderate.stream()
                    .filter(point -> point.trial() != central.trial())
                    .findFirst();
            if (sameValues.isPresent() && otherValues.isPresent()) {
                return Optional.of(new HazardTrials(
                        formula, logHazard, steps, points, central, sameValues.get(), otherValues.get()));
            }
        }
        return Optional.empty();
    }

    /** Compares two logarithms of moderate size. */
    static boolean areEqual(double one, double other) {
        return Math.abs(one - other) < 100 * AGREEMENT;
    }

    double logHazard(TrialPoint point) {
        return logHazard.at(point.time(), point.p());
    }

    Tape logSlope(Node integral) {
        Algebra algebra = formula.algebra;
        return new Tape(algebra.log(Derivative.byTime(algebra).of(integral)));
    }

    /** Returns the logarithm of the hazard over a slope. */
    double excess(Tape logSlope, TrialPoint point) {
        return logHazard(point) - logSlope.at(point.time(), point.p());
    }

    /** A formula that is undefined at the very start passes, and is left to {@link #isIntegral}. */
    boolean startsAtZero(Node integral) {
        return !(Math.abs(new Tape(integral).at(start(central), central.p())) > ROUNDING);
    }

    /**
     * Returns whether a formula has the hazard as its slope, and rises from 0.
     *
     * @param isScaled whether parameters multiply it, and so could magnify a rounding error at the start
     */
    boolean isIntegral(Node integral, boolean isScaled) {
        Tape logSlope = logSlope(integral);
        Tape value = new Tape(integral);
        return points.stream()
                .allMatch(point ->
                        hasSlope(logSlope, point) && risesFromZero(value, point, isScaled ? 1e-200 : ROUNDING));
    }

    private boolean hasSlope(Tape logSlope, TrialPoint point) {
        double size =
                1 + Arrays.stream(point.results(steps)).map(Math::abs).max().orElse(0);
        return !(size < HUGE) || Math.abs(excess(logSlope, point)) < AGREEMENT * size;
    }

    private boolean risesFromZero(Tape integral, TrialPoint point, double slack) {
        double elapsed = point.time() - start(point);
        double rough = Math.exp(logHazard(point)) * elapsed;
        double value = integral.at(point.time(), point.p());
        double atStart = integral.at(start(point), point.p());
        // Only a start at 0 has points near enough to stand in for it.
        return (Math.abs(atStart) < slack || (Double.isNaN(atStart) && formula.lower.is(0)))
                && value > -slack
                && (elapsed > 1e-5 || (value > rough / NEAR - slack && value < rough * NEAR + slack));
    }

    private double start(TrialPoint point) {
        return formula.support(point.p()).lower();
    }
}
