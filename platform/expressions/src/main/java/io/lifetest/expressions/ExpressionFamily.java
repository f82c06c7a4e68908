package io.lifetest.expressions;

import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.tape.LawTapes;
import io.lifetest.expressions.tape.Lazy;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** A family that states its law once, as a {@link LawExpression}. Every function of it, and every derivative, is compiled from that. */
@API(status = API.Status.EXPERIMENTAL)
public abstract class ExpressionFamily implements LifetimeDistribution {
    /** Nothing is built until it is used, since every run lists every family. */
    private final Lazy<LawTapes> tapes = new Lazy<>(new Object(), this::tapes);

    final Compilations compilations = new Compilations(this);

    protected ExpressionFamily() {}

    /** Returns the law, given what stands for the time and for each parameter. It need hold only on the support. */
    protected abstract LawExpression law(Expression x, List<Expression> parameters);

    @Override
    public final double logSurvival(double x, double[] p) {
        return tapes.get().logSurvival(x, p);
    }

    @Override
    public final double logCdf(double x, double[] p) {
        return tapes.get().logCdf(x, p);
    }

    @Override
    public final double logDensity(double x, double[] p) {
        double log = tapes.get().logDensity(x, p);
        return Double.isNaN(log) && x == support(p).lower() ? limitAtStart(x, p) : log;
    }

    @Override
    public final double logHazard(double x, double[] p) {
        double log = tapes.get().logHazard(x, p);
        return Double.isNaN(log) && x == support(p).lower() ? limitAtStart(x, p) : log;
    }

    @Override
    public final double logReversedHazard(double x, double[] p) {
        return tapes.get().logReversedHazard(x, p);
    }

    @Override
    public double timeAtCumulativeHazard(double h, double[] p) {
        Support support = support(p);
        double time = tapes.get().timeAt(h, p, support);
        return support.contains(time) ? time : LifetimeDistribution.super.timeAtCumulativeHazard(h, p);
    }

    @Override
    public final Optional<String> cumulativeHazardFormula() {
        return Optional.empty();
    }

    /** A hazard that goes as a power of F is 0·∞ at the very start. Just past it, its logarithm is level, or runs to an infinity. */
    private double limitAtStart(double start, double[] p) {
        double step = Math.max(1e-150, 1e-12 * Math.abs(start));
        double near = tapes.get().logHazard(start + step, p);
        double rise = near - tapes.get().logHazard(start + 1000 * step, p);
        return Math.abs(rise) < 1e-6 ? near : rise * Double.POSITIVE_INFINITY;
    }

    private LawTapes tapes() {
        return new LawTapes(new Variables(Model.of(this)).lawOf(this));
    }
}
