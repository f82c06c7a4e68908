package io.lifetest.expressions.typed;

import io.lifetest.api.model.Hazards;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.expressions.integrals.IntegratedRate;
import io.lifetest.expressions.integrals.RateIntegral;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Cancellation;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.syntax.Formula;
import io.lifetest.expressions.tape.Lazy;
import io.lifetest.expressions.tape.Tape;
import java.util.List;
import java.util.Optional;

/** A family typed as a rate that must be integrated numerically. */
public abstract class IntegratedFamily implements TypedFamily, Hazards {
    final Tape logRate;

    /** The same, but NaN where rounding has swamped it. */
    final Tape watchedLogRate;

    private final String id;
    private final Formula formula;
    private final Lazy<Hazards> hazards;

    IntegratedFamily(String id, Formula formula, Node logRate, boolean isDensity) {
        this.id = id;
        this.formula = formula;
        this.logRate = new Tape(logRate);
        Algebra algebra = formula.algebra;
        Node lostDigits = algebra.add(
                Cancellation.alarm(formula, List.of(logRate)),
                algebra.raw(Op.NOT_NEGATIVE, Cancellation.ofLogDensity(algebra, logRate)));
        this.watchedLogRate = new Tape(algebra.add(logRate, lostDigits));
        this.hazards = new Lazy<>(formula.algebra, () -> new IntegratedRate(formula, logRate, isDensity));
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final Formula formula() {
        return formula;
    }

    @Override
    public final double logSurvival(double x, double[] p) {
        double literal = x == support(p).lower() ? 0 : literalLogSurvival(x, p);
        return literal > 1e-9 ? Double.NaN : Math.min(0, literal);
    }

    @Override
    public final Columns at(double[] times, boolean withLogHazard) {
        return hazards.get().at(times, withLogHazard);
    }

    @Override
    public final Optional<LikelihoodTerms> total(double[] times, double[] failures, double[] exits) {
        return hazards.get().total(times, failures, exits);
    }

    final RateIntegral integral(double[] p) {
        return new RateIntegral(logRate.boundTo(p)::at, support(p));
    }
}
