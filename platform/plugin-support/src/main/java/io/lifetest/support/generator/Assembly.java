package io.lifetest.support.generator;

import io.lifetest.api.InputException;
import io.lifetest.api.Warning;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Generator;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Options;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.ExpressionFamily;
import io.lifetest.expressions.LawExpression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A family that a {@link Generator} makes from baselines. Its parameters are its own and then each baseline's in turn. Extend it for a
 * generator that changes the support or takes several baselines; otherwise {@link Transform} is shorter.
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class Assembly extends ExpressionFamily {
    /** A longer list of parameters cannot be estimated, and nesting could double it at every level. */
    private static final int MOST_PARAMETERS = 24;

    private final String id;
    private final String summary;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<LifetimeDistribution> baselines;
    private final List<Model> baselineModels;
    private final int[] offsets;

    /**
     * What a generator is applied to.
     *
     * @param summary the generator's
     */
    public record Parts(String summary, List<LifetimeDistribution> baselines, Options options) {
        public LifetimeDistribution baseline() {
            return baselines.get(0);
        }

        /** Refuses a baseline whose support moves, since the assembly's would not follow it. */
        public Parts withFixedSupports() {
            for (LifetimeDistribution family : baselines) {
                Model.of(family).movingSupport().stream().findFirst().ifPresent(parameter -> {
                    throw new InputException(options.spec().name() + " cannot take a model whose support moves with "
                            + parameter + "; fix that inside it, as in pareto(threshold=1).");
                });
            }
            return this;
        }

        /** Refuses a baseline that has negative times. */
        public Parts withPositiveTimes() {
            if (Model.of(baseline()).widestSupport().lower() < 0) {
                throw new InputException(options.spec().name() + " needs a model of positive times, but "
                        + baseline().id() + " has negative ones; write truncated("
                        + baseline().id() + ", lower=0).");
            }
            return this;
        }
    }

    /** Names that two baselines share get 1 and 2; a new parameter whose name is taken gets the next number. */
    protected Assembly(Parts parts, List<Parameter> own) {
        id = parts.options().spec().toString();
        summary = parts.summary();
        baselines = parts.baselines();
        baselineModels = baselines.stream().map(Model::of).toList();
        offsets = new int[baselines.size() + 1];
        List<String> inherited = baselines.stream()
                .flatMap(family -> family.parameters().stream())
                .map(Parameter::name)
                .toList();
        Set<String> taken = new HashSet<>(inherited);
        offsets[0] = own.size();
        for (int i = 0; i < baselines.size(); i++) {
            for (Parameter parameter : baselines.get(i).parameters()) {
                parameters.add(
                        Collections.frequency(inherited, parameter.name()) > 1
                                ? numbered(parameter, i + 1, taken)
                                : parameter);
            }
            offsets[i + 1] = own.size() + parameters.size();
        }
        parameters.addAll(
                0,
                own.stream()
                        .map(parameter -> taken.add(parameter.name()) ? parameter : numbered(parameter, 2, taken))
                        .toList());
        if (parameters.size() > MOST_PARAMETERS) {
            throw new InputException("This assembly has over " + MOST_PARAMETERS + " parameters; simplify it.");
        }
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String summary() {
        return summary;
    }

    @Override
    public final List<Parameter> parameters() {
        return Collections.unmodifiableList(parameters);
    }

    /** Returns the generator's law, given the time, its own parameters and its baselines' laws. */
    protected abstract LawExpression combine(Expression x, List<Expression> own, List<LawExpression> baselines);

    @Override
    protected final LawExpression law(Expression x, List<Expression> p) {
        List<LawExpression> laws = IntStream.range(0, baselines.size())
                .mapToObj(i -> LawExpression.of(baselines.get(i), x, p.subList(offsets[i], offsets[i + 1])))
                .toList();
        return combine(x, p.subList(0, offsets[0]), laws);
    }

    @Override
    public double[] inLabelOrder(double[] p) {
        double[] ordered = p.clone();
        for (int i = 0; i < baselines.size(); i++) {
            double[] own = baselines.get(i).inLabelOrder(valuesOf(i, p));
            System.arraycopy(own, 0, ordered, offsets[i], own.length);
        }
        return ordered;
    }

    @Override
    public final List<Warning> warnings(double[] p) {
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < baselines.size(); i++) {
            for (Warning warning : baselines.get(i).warnings(valuesOf(i, p))) {
                warnings.add(warning.ledBy("Of a baseline of " + id + ": "));
            }
        }
        return warnings;
    }

    protected final LifetimeDistribution baseline(int which) {
        return baselines.get(which);
    }

    /** Returns one baseline's parameter values. */
    protected final double[] valuesOf(int which, double[] p) {
        return Arrays.copyOfRange(p, offsets[which], offsets[which + 1]);
    }

    /** Returns one baseline's law, which unlike its family accepts times outside the support. */
    protected final Law lawOf(int which, double[] p) {
        return Law.of(baselines.get(which), valuesOf(which, p));
    }

    /** Returns a baseline's support where that does not depend on its parameters. */
    protected final Support fixedSupport(int which) {
        return baselineModels.get(which).widestSupport();
    }

    /** Returns the baseline's own fit to a sample, roughly; nothing if it has no start there. */
    protected final Optional<double[]> startOf(int which, Sample sample) {
        return BaselineFit.of(baselineModels.get(which), sample);
    }

    /** Puts some arrays of values end to end. */
    protected static double[] join(double[]... parts) {
        double[] joined = {};
        for (double[] part : parts) {
            joined = Arrays.copyOf(joined, joined.length + part.length);
            System.arraycopy(part, 0, joined, joined.length - part.length, part.length);
        }
        return joined;
    }

    private static Parameter numbered(Parameter parameter, int from, Set<String> taken) {
        int number = from;
        while (!taken.add(parameter.name() + number)) {
            number++;
        }
        return parameter.renamed(parameter.name() + number);
    }
}
