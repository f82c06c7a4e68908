package io.lifetest.expressions;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Support;
import io.lifetest.expressions.symbolic.Algebra;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.symbolic.Opaque;
import io.lifetest.expressions.symbolic.Scales;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One of a family's Java functions as a step in an expression. Its arguments are the time and then the parameters.
 *
 * @param by the arguments by which it has been differentiated, in ascending order
 */
record JavaFunction(Model model, Kind kind, List<Integer> by) implements Opaque {
    /** The steps that balance rounding against truncation, for a first and for a second difference. */
    private static final double[] STEPS = {0, 1e-5, 1e-4};

    enum Kind {
        LOG_CDF,
        LOG_SURVIVAL,
        LOG_HAZARD
    }

    static Scales scalesOf(LifetimeDistribution family, Expression time, List<Expression> parameters) {
        Algebra algebra = time.algebra;
        Model model = Model.of(family);
        List<Node> arguments = Stream.concat(Stream.of(time), parameters.stream())
                .map(each -> each.node)
                .toList();
        Function<Kind, Node> call = kind -> algebra.opaque(new JavaFunction(model, kind, List.of()), arguments);
        Node logSurvival = call.apply(Kind.LOG_SURVIVAL);
        Node logHazard = call.apply(Kind.LOG_HAZARD);
        Node log = algebra.raw(Op.LOG_MINUS_LOG, logSurvival, call.apply(Kind.LOG_CDF));
        return Scales.ofLogCumulativeHazard(algebra, log, algebra.subtract(logHazard, log))
                .withHazard(logSurvival, logHazard);
    }

    @Override
    public double at(double[] arguments) {
        return differenced(arguments, by.size());
    }

    @Override
    public Opaque slope(int argument) {
        return new JavaFunction(
                model,
                kind,
                Stream.concat(by.stream(), Stream.of(argument)).sorted().toList());
    }

    @Override
    public int sign() {
        return by.isEmpty() && kind != Kind.LOG_HAZARD ? -1 : 0;
    }

    /** Takes the central differences by the first so many arguments. */
    private double differenced(double[] arguments, int count) {
        if (count == 0) {
            return value(arguments);
        }
        int place = by.get(count - 1);
        double step = STEPS[by.size()] * scale(arguments, place);
        double[] up = arguments.clone();
        double[] down = arguments.clone();
        up[place] += step;
        down[place] -= step;
        return (differenced(up, count - 1) - differenced(down, count - 1)) / (up[place] - down[place]);
    }

    /** A location on the scale of the times needs a step of its own size. */
    private double scale(double[] arguments, int place) {
        Support support = model.widestSupport();
        Domain domain = place > 0
                ? model.parameters().get(place - 1).domain()
                : support.lower() < 0 ? Domain.REAL : new Domain(support.lower(), support.upper());
        return domain.isReal() ? Math.max(1, Math.abs(arguments[place]) / 30) : domain.jacobian(arguments[place]);
    }

    private double value(double[] arguments) {
        Optional<Law> law = model.lawAt(Arrays.copyOfRange(arguments, 1, arguments.length));
        if (law.isEmpty()) {
            return Double.NaN;
        }
        return switch (kind) {
            case LOG_CDF -> law.get().logCdf(arguments[0]);
            case LOG_SURVIVAL -> law.get().logSurvival(arguments[0]);
            case LOG_HAZARD -> law.get().logHazard(arguments[0]);
        };
    }
}
