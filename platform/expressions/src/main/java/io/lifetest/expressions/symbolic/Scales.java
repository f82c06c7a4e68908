package io.lifetest.expressions.symbolic;

import io.lifetest.api.model.Support;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A law on each of the scales that some operation on it needs, as formulas in the time and the parameters.
 *
 * @param logCumulativeHazard log H, where H is −log S
 * @param logSlope the logarithm of the derivative of log H by the time
 * @param plainDensity a log density that is far cheaper than the sum of the log hazard and log survival, if one is known
 * @param guard 0, or NaN where the formulas do not hold
 */
public record Scales(
        Algebra algebra,
        Node logCdf,
        Node logSurvival,
        Node logOdds,
        Node logCumulativeHazard,
        Node logHazard,
        Node logSlope,
        Optional<Node> plainDensity,
        Node guard) {
    public static Scales ofLogSurvival(Algebra algebra, Node given) {
        Derivative byTime = Derivative.byTime(algebra);
        Node logCdf = algebra.logComplement(given);
        Node logSurvival = algebra.sum(given);
        Node logOdds = algebra.sum(logCdf, algebra.negate(logSurvival));
        Node logHazard = algebra.log(algebra.negate(byTime.of(given)));
        Node log = algebra.log(algebra.negate(given));
        Node logSlope = algebra.log(byTime.of(log));
        if (!given.hasKnownSign() && logCdf.op != Op.LOG1M_EXP) {
            // Only the cdf keeps its digits where H is small.
            Scales byOdds = ofLogOdds(algebra, logOdds, algebra.subtract(logHazard, logCdf));
            log = byOdds.logCumulativeHazard;
            logSlope = byOdds.logSlope;
        }
        return new Scales(
                algebra, logCdf, logSurvival, logOdds, log, logHazard, logSlope, Optional.empty(), algebra.constant(0));
    }

    /** Takes tails that are each accurate where they are small. */
    public static Scales ofTails(Algebra algebra, Node logCdf, Node logSurvival, Node logDensity) {
        Node logOdds = algebra.sum(logCdf, algebra.negate(logSurvival));
        Scales law = ofLogOdds(
                        algebra, logOdds, algebra.sum(logDensity, algebra.negate(logCdf), algebra.negate(logSurvival)))
                .withHazard(logSurvival, algebra.sum(logDensity, algebra.negate(logSurvival)));
        return law.withDensity(logDensity);
    }

    /** Takes also the logarithm of the log odds' derivative by the time. */
    public static Scales ofLogOdds(Algebra algebra, Node logOdds, Node logOddsSlope) {
        Node logSurvival = algebra.negate(algebra.raw(Op.LOG1P_EXP, logOdds));
        Node logCdf = algebra.logComplement(logSurvival);
        return new Scales(
                algebra,
                logCdf,
                logSurvival,
                logOdds,
                algebra.log(algebra.negate(logSurvival)),
                algebra.sum(logOddsSlope, logCdf),
                algebra.sum(logOddsSlope, algebra.logExprel(logSurvival)),
                Optional.empty(),
                algebra.constant(0));
    }

    public static Scales ofLogCumulativeHazard(Algebra algebra, Node log, Node logSlope) {
        Node logCdf = log.op == Op.LOG_MINUS_LOG ? log.b : algebra.raw(Op.LOG1M_EXP_NEG_EXP, log);
        Node logSurvival = switch (log.op) {
            case LOG_MINUS_LOG -> log.a;
            case COMPLEMENT_LOG_LOG -> algebra.raw(Op.LOG1M_EXP_NEG_EXP, log.a);
            default -> algebra.negate(algebra.exp(log));
        };
        return new Scales(
                algebra,
                logCdf,
                logSurvival,
                algebra.subtract(logCdf, logSurvival),
                log,
                algebra.sum(logSlope, log),
                logSlope,
                Optional.empty(),
                algebra.constant(0));
    }

    /** Returns log S in a form that keeps its digits near 0, if the law has one. */
    public Node accurateLogSurvival() {
        return logSurvival.hasKnownSign() ? logSurvival : algebra.logComplement(logCdf);
    }

    /** Returns the log hazard in its cheapest form, which also holds at the start of the support. */
    public Node plainLogHazard() {
        return algebra.sum(new PlainSums(algebra).in(logHazard));
    }

    public Node logOddsSlope() {
        return algebra.sum(logSlope, algebra.negate(algebra.logExprel(logSurvival)));
    }

    /** Returns the law whose cdf is this one's survival function. Its time runs backward, so change the time next. */
    public Scales swapped() {
        boolean hasBothTails = logCumulativeHazard.op == Op.LOG_MINUS_LOG;
        Node log = hasBothTails
                ? algebra.raw(Op.LOG_MINUS_LOG, logCumulativeHazard.b, logCumulativeHazard.a)
                : algebra.complementLogLog(logCumulativeHazard);
        Node change = hasBothTails
                ? algebra.subtract(algebra.logExprel(log.a), algebra.logExprel(log.b))
                : Derivative.logSizeOfComplementSlope(algebra, logCumulativeHazard);
        Scales swapped = ofLogCumulativeHazard(algebra, log, algebra.sum(logSlope, change));
        return swapped.withHazard(swapped.logSurvival, logReversedHazard()).guardedBy(guard);
    }

    public Scales survivalToThe(Node power) {
        Node log = algebra.log(power);
        Scales raised = ofLogCumulativeHazard(algebra, algebra.add(log, logCumulativeHazard), logSlope);
        return raised.withHazard(raised.logSurvival, algebra.sum(log, logHazard))
                .guardedBy(guard);
    }

    public Scales cdfToThe(Node power) {
        Scales law = swapped().survivalToThe(power).swapped();
        return law.withDensity(algebra.sum(algebra.log(power), logReversedHazard(), algebra.multiply(power, logCdf)));
    }

    private Scales withDensity(Node logDensity) {
        return new Scales(
                algebra,
                logCdf,
                logSurvival,
                logOdds,
                logCumulativeHazard,
                logHazard,
                logSlope,
                Optional.of(logDensity),
                guard);
    }

    /** Returns log(f/F), in terms that do not cancel in either tail. */
    public Node logReversedHazard() {
        Node fall = logCumulativeHazard.op == Op.LOG_MINUS_LOG
                ? logCumulativeHazard.a
                : algebra.negate(algebra.exp(logCumulativeHazard));
        return algebra.sum(logSlope, fall, algebra.negate(algebra.logExprel(fall)));
    }

    /** Returns the law whose cdf, survival function and density are this one's times some factors, given as logarithms. */
    public Scales times(Node cdfFactor, Node survivalFactor, Node densityFactor) {
        Node hazardFactor = algebra.sum(densityFactor, algebra.negate(survivalFactor));
        return ofLogOdds(
                        algebra,
                        algebra.sum(logOdds, cdfFactor, algebra.negate(survivalFactor)),
                        algebra.sum(logOddsSlope(), hazardFactor, algebra.negate(cdfFactor)))
                .withHazard(algebra.sum(logSurvival, survivalFactor), algebra.sum(logHazard, hazardFactor))
                .guardedBy(guard);
    }

    /** Takes forms of the two that are cheaper, or that hold at the start of the support, where log H is infinite. */
    public Scales withHazard(Node otherLogSurvival, Node otherLogHazard) {
        return new Scales(
                algebra,
                logCdf,
                otherLogSurvival,
                logOdds,
                logCumulativeHazard,
                otherLogHazard,
                logSlope,
                Optional.empty(),
                guard);
    }

    public Scales guardedBy(Node other) {
        return new Scales(
                algebra,
                logCdf,
                logSurvival,
                logOdds,
                logCumulativeHazard,
                logHazard,
                logSlope,
                plainDensity,
                guard.is(other) ? guard : algebra.add(guard, other));
    }

    /** Returns this law read at another time, given the logarithm of the size of that time's derivative. */
    public Scales at(Node time, Node logRate) {
        return rewritten(new Substitution(algebra, time), logRate);
    }

    /**
     * Returns a component whose cdf or survival function, if that is exp(−exp u), stops falling long after it has underflowed.
     * Otherwise exp u overflows, and its share of 0 times that is NaN.
     */
    public Scales withTailInRange() {
        if (!logSurvival.usesTime || (logSurvival.op != Op.LOG1M_EXP_NEG_EXP && !logSurvival.isNegated(Op.EXP))) {
            return this;
        }
        Node exponent = logSurvival.op == Op.NEGATE ? logSurvival.a.a : logSurvival.a;
        Node capped = algebra.raw(Op.AT_MOST, exponent, algebra.constant(200));
        // The log density holds u − exp u, which must stay negative when only the second is capped.
        return rewritten(new Substitution(algebra, Map.of(exponent, capped)), algebra.constant(0))
                .guardedBy(algebra.raw(Op.NOT_NEGATIVE, algebra.subtract(algebra.constant(1e80), exponent)));
    }

    /** Returns this law where it is read outside its own support too. */
    public Scales extended(Support own, Support whole) {
        double none = Double.NEGATIVE_INFINITY;
        double start = own.includesLower() ? Math.nextDown(own.lower()) : own.lower();
        Scales early = own.lower() > whole.lower()
                ? orElse(algebra.subtract(algebra.realTime(), algebra.constant(start)), none, 0, none)
                : this;
        return own.upper() < whole.upper()
                ? early.orElse(algebra.subtract(algebra.constant(own.upper()), algebra.realTime()), 0, none, 0)
                : early;
    }

    /** Takes the logarithms of the tails and of the hazard that hold wherever a distance is not positive. */
    private Scales orElse(Node distance, double cdf, double survival, double hazard) {
        BiFunction<Node, Double, Node> or =
                (inside, outside) -> algebra.raw(Op.IF_POSITIVE, distance, inside, algebra.constant(outside));
        return new Scales(
                algebra,
                or.apply(logCdf, cdf),
                or.apply(logSurvival, survival),
                or.apply(logOdds, cdf - survival),
                or.apply(logCumulativeHazard, cdf - survival),
                or.apply(logHazard, hazard),
                or.apply(logSlope, 0.0),
                Optional.empty(),
                guard.is(0) ? guard : or.apply(guard, 0.0));
    }

    private Scales rewritten(Substitution put, Node logRate) {
        return new Scales(
                algebra,
                put.in(logCdf),
                put.in(logSurvival),
                put.in(logOdds),
                put.in(logCumulativeHazard),
                algebra.sum(put.in(logHazard), logRate),
                algebra.sum(put.in(logSlope), logRate),
                plainDensity.map(density -> algebra.sum(put.in(density), logRate)),
                put.in(guard));
    }
}
