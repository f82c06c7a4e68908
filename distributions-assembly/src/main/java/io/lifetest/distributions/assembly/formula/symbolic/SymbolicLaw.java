package io.lifetest.distributions.assembly.formula.symbolic;

import java.util.Optional;

/**
 * A law as formulas in the time and the parameters. It is held on several scales at once, so that whatever is made from it
 * can use the one on which nothing cancels or overflows; a tape runs only the steps that it needs.
 *
 * @param logCumulativeHazard log H, where H is −log S
 * @param logSlope the logarithm of the derivative of log H by the time
 * @param plainDensity a log density that is far cheaper than the sum of the log hazard and log survival, if one is known
 * @param guard 0, or NaN where the formulas do not hold
 */
public record SymbolicLaw(
        Algebra algebra,
        Node logCdf,
        Node logSurvival,
        Node logOdds,
        Node logCumulativeHazard,
        Node logHazard,
        Node logSlope,
        Optional<Node> plainDensity,
        Node guard) {
    public static SymbolicLaw ofLogSurvival(Algebra algebra, Node logSurvival) {
        Derivative byTime = Derivative.byTime(algebra);
        Node logCdf = algebra.logComplement(logSurvival);
        Node logCumulativeHazard = algebra.log(algebra.negate(logSurvival));
        return new SymbolicLaw(
                algebra,
                logCdf,
                logSurvival,
                algebra.sum(logCdf, algebra.negate(logSurvival)),
                logCumulativeHazard,
                algebra.log(algebra.negate(byTime.of(logSurvival))),
                algebra.log(byTime.of(logCumulativeHazard)),
                Optional.empty(),
                algebra.constant(0));
    }

    /** Takes tails that are each accurate where they are small. */
    public static SymbolicLaw ofTails(Algebra algebra, Node logCdf, Node logSurvival, Node logDensity) {
        Node logOdds = algebra.sum(logCdf, algebra.negate(logSurvival));
        return ofLogOdds(algebra, logOdds, algebra.sum(logDensity, algebra.negate(logCdf), algebra.negate(logSurvival)))
                .withHazard(logSurvival, algebra.sum(logDensity, algebra.negate(logSurvival)));
    }

    /** Takes also the logarithm of the log odds' derivative by the time. */
    public static SymbolicLaw ofLogOdds(Algebra algebra, Node logOdds, Node logOddsSlope) {
        Node logSurvival = algebra.negate(algebra.raw(Op.LOG1P_EXP, logOdds));
        Node logCdf = algebra.logComplement(logSurvival);
        return new SymbolicLaw(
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

    public static SymbolicLaw ofLogCumulativeHazard(Algebra algebra, Node log, Node logSlope) {
        Node logCdf = log.op == Op.LOG_MINUS_LOG ? log.b : algebra.raw(Op.LOG1M_EXP_NEG_EXP, log);
        Node logSurvival = switch (log.op) {
            case LOG_MINUS_LOG -> log.a;
            case COMPLEMENT_LOG_LOG -> algebra.raw(Op.LOG1M_EXP_NEG_EXP, log.a);
            default -> algebra.negate(algebra.exp(log));
        };
        return new SymbolicLaw(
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

    public Node cdf() {
        return logCdf.op == Op.LOG1M_EXP ? algebra.oneMinus(survival()) : algebra.exp(logCdf);
    }

    public Node survival() {
        return algebra.exp(logSurvival);
    }

    /** Returns log S in a form that keeps its digits near 0, if the law has one. */
    public Node accurateLogSurvival() {
        return logSurvival.hasKnownSign() ? logSurvival : algebra.logComplement(logCdf);
    }

    public Node logDensity() {
        return algebra.sum(logHazard, logSurvival);
    }

    public Node logOddsSlope() {
        return algebra.sum(logSlope, algebra.negate(algebra.logExprel(logSurvival)));
    }

    /** Returns the law whose cdf is this one's survival function. Its time runs backward, so change the time next. */
    public SymbolicLaw swapped() {
        boolean hasBothTails = logCumulativeHazard.op == Op.LOG_MINUS_LOG;
        Node log = hasBothTails
                ? algebra.raw(Op.LOG_MINUS_LOG, logCumulativeHazard.b, logCumulativeHazard.a)
                : algebra.complementLogLog(logCumulativeHazard);
        Node change = hasBothTails
                ? algebra.subtract(algebra.logExprel(log.a), algebra.logExprel(log.b))
                : Derivative.logSizeOfComplementSlope(algebra, logCumulativeHazard);
        SymbolicLaw swapped = ofLogCumulativeHazard(algebra, log, algebra.sum(logSlope, change));
        return swapped.withHazard(swapped.logSurvival, logReversedHazard());
    }

    public SymbolicLaw survivalToThe(Node power) {
        Node log = algebra.log(power);
        SymbolicLaw raised = ofLogCumulativeHazard(algebra, algebra.add(log, logCumulativeHazard), logSlope);
        return raised.withHazard(raised.logSurvival, algebra.sum(log, logHazard));
    }

    public SymbolicLaw cdfToThe(Node power) {
        SymbolicLaw law = swapped().survivalToThe(power).swapped();
        Node density = algebra.sum(algebra.log(power), logReversedHazard(), algebra.multiply(power, logCdf));
        return new SymbolicLaw(
                algebra,
                law.logCdf,
                law.logSurvival,
                law.logOdds,
                law.logCumulativeHazard,
                law.logHazard,
                law.logSlope,
                Optional.of(density),
                law.guard);
    }

    /** Returns log(f/F), in terms that do not cancel in either tail. */
    private Node logReversedHazard() {
        Node fall = logCumulativeHazard.op == Op.LOG_MINUS_LOG
                ? logCumulativeHazard.a
                : algebra.negate(algebra.exp(logCumulativeHazard));
        return algebra.sum(logSlope, fall, algebra.negate(algebra.logExprel(fall)));
    }

    /** Returns the law whose cdf, survival function and density are this one's times some factors, given as logarithms. */
    public SymbolicLaw times(Node cdfFactor, Node survivalFactor, Node densityFactor) {
        Node hazardFactor = algebra.sum(densityFactor, algebra.negate(survivalFactor));
        return ofLogOdds(
                        algebra,
                        algebra.sum(logOdds, cdfFactor, algebra.negate(survivalFactor)),
                        algebra.sum(logOddsSlope(), hazardFactor, algebra.negate(cdfFactor)))
                .withHazard(algebra.sum(logSurvival, survivalFactor), algebra.sum(logHazard, hazardFactor));
    }

    /** Takes forms of the two that are cheaper, or that hold at the start of the support, where log H is infinite. */
    public SymbolicLaw withHazard(Node otherLogSurvival, Node otherLogHazard) {
        return new SymbolicLaw(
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

    public SymbolicLaw guardedBy(Node other) {
        return new SymbolicLaw(
                algebra,
                logCdf,
                logSurvival,
                logOdds,
                logCumulativeHazard,
                logHazard,
                logSlope,
                plainDensity,
                algebra.add(guard, other));
    }

    /** Returns this law read at another time, given the logarithm of the size of that time's derivative. */
    public SymbolicLaw at(Node time, Node logRate) {
        return rewritten(new Substitution(algebra, time), logRate);
    }

    /**
     * Returns a component whose cdf or survival function, if that is exp(−exp u), stops falling long after it has underflowed.
     * Otherwise exp u overflows, and its share of 0 times that is NaN.
     */
    public SymbolicLaw withTailInRange() {
        if (!logSurvival.usesTime || (logSurvival.op != Op.LOG1M_EXP_NEG_EXP && !logSurvival.isNegated(Op.EXP))) {
            return this;
        }
        Node exponent = logSurvival.op == Op.NEGATE ? logSurvival.a.a : logSurvival.a;
        Node capped = algebra.raw(Op.AT_MOST, exponent, algebra.constant(200));
        // The log density holds u − exp u, which must stay negative when only the second is capped.
        return rewritten(new Substitution(algebra, exponent, capped), algebra.constant(0))
                .guardedBy(algebra.raw(Op.NOT_NEGATIVE, algebra.subtract(algebra.constant(1e80), exponent)));
    }

    private SymbolicLaw rewritten(Substitution put, Node logRate) {
        return new SymbolicLaw(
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
