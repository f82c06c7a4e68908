package io.lifetest.distributions.assembly;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.numerics.LogSpace;

/** A probability and its complement as logarithms, so that both keep their digits. */
record Tails(double logCdf, double logSurvival) {
    /** Below this, exp(x) is lost beside 1. */
    static final double NEGLIGIBLE = -40;

    static Tails of(LifetimeDistribution family, double x, double[] p) {
        double logSurvival = family.logSurvival(x, p);
        return logSurvival < -1e-290 ? ofLogSurvival(logSurvival) : new Tails(family.logCdf(x, p), logSurvival);
    }

    static Tails ofLogSurvival(double logSurvival) {
        return new Tails(LogSpace.log1mExp(logSurvival), logSurvival);
    }

    /** Keeps the smaller of two separately computed tails, which is the accurate one, and derives the other. */
    static Tails ofSmaller(double logCdf, double logSurvival) {
        return logCdf < logSurvival ? ofLogSurvival(logCdf).swapped() : ofLogSurvival(logSurvival);
    }

    static Tails ofLogOdds(double logOdds) {
        return new Tails(-LogSpace.log1pExp(-logOdds), -LogSpace.log1pExp(logOdds));
    }

    static Tails ofLogCumulativeHazard(double log) {
        return new Tails(LogSpace.log1mExpNegExp(log), -Math.exp(log));
    }

    Tails swapped() {
        return new Tails(logSurvival, logCdf);
    }

    double logOdds() {
        return logCdf - logSurvival;
    }

    double logCumulativeHazard() {
        return logCdf < NEGLIGIBLE ? logCdf : Math.log(-logSurvival);
    }

    Tails survivalToThe(double power) {
        double plain = power * logSurvival;
        return plain < -1e-290 && logSurvival < -1e-290
                ? ofLogSurvival(plain)
                : ofLogCumulativeHazard(Math.log(power) + logCumulativeHazard());
    }

    Tails cdfToThe(double power) {
        return swapped().survivalToThe(power).swapped();
    }
}
