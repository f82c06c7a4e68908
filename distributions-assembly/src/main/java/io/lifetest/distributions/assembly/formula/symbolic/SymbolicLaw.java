package io.lifetest.distributions.assembly.formula.symbolic;

/**
 * A law as formulas in the time and the parameters. It is held on several scales at once, so that whatever is made from it
 * can use the one on which nothing cancels or overflows; a tape runs only the steps that it needs.
 *
 * @param logCumulativeHazard log H, where H is −log S
 * @param logSlope the logarithm of the derivative of log H by the time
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
                algebra.constant(0));
    }

    public static SymbolicLaw ofLogCumulativeHazard(Algebra algebra, Node log, Node logSlope) {
        Node logCdf = algebra.raw(Op.LOG1M_EXP_NEG_EXP, log);
        Node logSurvival = log.op == Op.COMPLEMENT_LOG_LOG
                ? algebra.raw(Op.LOG1M_EXP_NEG_EXP, log.a)
                : algebra.negate(algebra.exp(log));
        return new SymbolicLaw(
                algebra,
                logCdf,
                logSurvival,
                algebra.subtract(logCdf, logSurvival),
                log,
                algebra.sum(logSlope, log),
                logSlope,
                algebra.constant(0));
    }

    public Node cdf() {
        return logCdf.op == Op.LOG1M_EXP ? algebra.oneMinus(survival()) : algebra.exp(logCdf);
    }

    public Node survival() {
        return algebra.exp(logSurvival);
    }

    public Node logDensity() {
        return algebra.sum(logHazard, logSurvival);
    }

    public Node logOddsSlope() {
        return algebra.sum(logSlope, algebra.negate(algebra.logExprel(logSurvival)));
    }

    /** Returns the law whose cdf is this one's survival function. Its time runs backward, so change the time next. */
    public SymbolicLaw swapped() {
        return ofLogCumulativeHazard(
                algebra,
                algebra.complementLogLog(logCumulativeHazard),
                algebra.sum(logSlope, Derivative.logSizeOfComplementSlope(algebra, logCumulativeHazard)));
    }

    public SymbolicLaw survivalToThe(Node power) {
        Node log = algebra.log(power);
        return ofLogCumulativeHazard(algebra, algebra.add(log, logCumulativeHazard), logSlope);
    }

    public SymbolicLaw cdfToThe(Node power) {
        return swapped().survivalToThe(power).swapped();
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
                algebra, logCdf, otherLogSurvival, logOdds, logCumulativeHazard, otherLogHazard, logSlope, guard);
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
                algebra.add(guard, other));
    }

    /** Returns this law read at another time, given the logarithm of the size of that time's derivative. */
    public SymbolicLaw at(Node time, Node logRate) {
        Substitution put = new Substitution(algebra, time);
        return new SymbolicLaw(
                algebra,
                put.in(logCdf),
                put.in(logSurvival),
                put.in(logOdds),
                put.in(logCumulativeHazard),
                algebra.sum(put.in(logHazard), logRate),
                algebra.sum(put.in(logSlope), logRate),
                put.in(guard));
    }
}
