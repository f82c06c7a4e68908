package io.lifetest.expressions.tape;

import io.lifetest.api.model.Support;
import io.lifetest.expressions.symbolic.Alarms;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Cancellation;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.symbolic.PlainSums;
import io.lifetest.expressions.symbolic.Ratios;
import io.lifetest.expressions.symbolic.Scales;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.UnboundedAxis;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A law's functions at one time. Each tail comes from whichever of the two is the smaller, and so keeps its digits. */
public final class LawTapes {
    /** Above this logarithm a tail is taken from its complement. */
    private static final double LARGE = -0.1;

    /** A log survival that is more than this above 0 is no rounding error. */
    private static final double SLACK = 1e-9;

    private static final int MOST_NEWTON_STEPS = 30;

    private final Lazy<Tape> logSurvival;
    private final Lazy<Tape> logCumulativeHazard;
    private final Lazy<Tape> logCdf;
    private final Lazy<Tape> logDensity;
    private final Lazy<Tape> logHazard;
    private final Lazy<Tape> logReversedHazard;

    /** The logarithms of H and of its own logarithm's slope. */
    private final Lazy<Tape> withSlope;

    private final boolean keepsDigitsNearZero;

    public LawTapes(Alarms alarms) {
        Scales law = alarms.law();
        Algebra algebra = law.algebra();
        Function<Supplier<Node>, Lazy<Tape>> tape = function -> new Lazy<>(algebra, () -> {
            Node log = function.get();
            Node swamped = alarms.watchesRounding()
                    ? algebra.raw(Op.NOT_NEGATIVE, Cancellation.ofLogDensity(algebra, log))
                    : algebra.constant(0);
            return new Tape(Ratios.atOneTime(algebra).in(algebra.add(log, algebra.add(law.guard(), swamped))));
        });
        logSurvival = tape.apply(law::logSurvival);
        logCumulativeHazard = tape.apply(law::logCumulativeHazard);
        logCdf = tape.apply(law::logCdf);
        logDensity = tape.apply(() -> law.plainDensity()
                .orElseGet(
                        () -> algebra.logDensity(law.plainLogHazard(), new PlainSums(algebra).in(law.logSurvival()))));
        logHazard = tape.apply(law::plainLogHazard);
        logReversedHazard = tape.apply(law::logReversedHazard);
        withSlope = new Lazy<>(
                algebra,
                () -> new Tape(Stream.of(algebra.add(law.logCumulativeHazard(), law.guard()), law.logSlope())
                        .map(Ratios.atOneTime(algebra)::in)
                        .toList()));
        keepsDigitsNearZero = law.logSurvival().hasKnownSign() || law.logCdf().op == Op.LOG1M_EXP;
    }

    public double logSurvival(double x, double[] p) {
        double direct = logSurvival.get().at(x, p);
        if (direct == Double.NEGATIVE_INFINITY) {
            // One factor of H may have overflowed where H has not.
            double log = logCumulativeHazard.get().at(x, p);
            return log > 0 ? -Math.exp(log) : direct;
        }
        double complement =
                direct > LARGE && !keepsDigitsNearZero ? logCdf.get().at(x, p) : Double.NaN;
        return complement < LARGE ? LogSpace.log1mExp(complement) : direct > SLACK ? Double.NaN : Math.min(0, direct);
    }

    public double logCdf(double x, double[] p) {
        double direct = logCdf.get().at(x, p);
        return direct < LARGE ? direct : LogSpace.log1mExp(logSurvival(x, p));
    }

    /** Where no unit is left, a hazard and a survival may both have overflowed. */
    public double logDensity(double x, double[] p) {
        double direct = logDensity.get().at(x, p);
        if (direct > Double.NEGATIVE_INFINITY) {
            return direct;
        }
        double surviving = logSurvival(x, p);
        return surviving == Double.NEGATIVE_INFINITY
                ? surviving
                : surviving < -1e9 ? logHazard(x, p) + surviving : direct;
    }

    public double logHazard(double x, double[] p) {
        return logHazard.get().at(x, p);
    }

    public double logReversedHazard(double x, double[] p) {
        double tail = logCdf(x, p);
        return tail > -1 ? logDensity(x, p) - tail : logReversedHazard.get().at(x, p);
    }

    /**
     * Inverts H by Newton's method, on logarithmic axes where it is nearly straight. A step that would leave what is known of the answer is
     * replaced by a halving or a stride. Returns NaN if the steps do not settle.
     */
    public double timeAt(double hazard, double[] p, Support support) {
        UnboundedAxis axis = new UnboundedAxis(support.lower(), support.upper());
        Tape.Bound law = withSlope.get().boundTo(p);
        double wanted = Math.log(hazard);
        double early = Double.NEGATIVE_INFINITY;
        double late = Double.POSITIVE_INFINITY;
        double position = 0;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double time = axis.value(position);
            double miss = support.contains(time) ? wanted - law.at(time) : Double.NaN;
            double change = miss * Math.exp(-law.result(1));
            double move = change / axis.slope(time);
            if (Double.isNaN(miss) || (Math.abs(miss) < 1e-8 && Math.abs(move) < 1e-8)) {
                return time + change;
            }
            early = miss > 0 ? position : early;
            late = miss < 0 ? position : late;
            double stride = 8 + Math.abs(position);
            position = position + move >= early && position + move <= late && Math.abs(move) < stride
                    ? position + move
                    : Double.isFinite(late - early) ? (early + late) / 2 : position + Math.copySign(stride, miss);
        }
        return Double.NaN;
    }
}
