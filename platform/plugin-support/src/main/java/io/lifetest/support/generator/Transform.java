package io.lifetest.support.generator;

import io.lifetest.api.Domain;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Generator;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Options;
import io.lifetest.expressions.Expression;
import io.lifetest.expressions.LawExpression;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/**
 * A generator of one baseline that keeps its support, as most published ones do. State it once, in {@link #transform}. On any baseline
 * the family then has all its functions, its starting values and exact derivatives.
 */
@API(status = API.Status.EXPERIMENTAL)
public abstract class Transform implements Generator {
    /** Outside this range of cumulative hazards a tail may underflow in a closed form. */
    private static final Domain WELL_SCALED = new Domain(1e-100, 500);

    private final String id;
    private final String summary;
    private final List<Parameter> own;

    protected Transform(String id, String summary, Parameter... own) {
        this.id = id;
        this.summary = summary;
        this.own = List.of(own);
    }

    /** Returns the new law, given the baseline's and the generator's own parameters. */
    protected abstract LawExpression transform(LawExpression baseline, List<Expression> p);

    /**
     * Returns the baseline's cumulative hazard where the new law's has some value, if that has a closed form. It makes quantiles,
     * simulation and prediction several times faster. By default it is NaN, and Newton's method serves.
     */
    protected double baselineHazardAt(double hazard, double[] p) {
        return Double.NaN;
    }

    /** Returns starts for its own parameters. By default they are in the middle of their domains, and then to either side. */
    protected List<double[]> ownStarts(Sample sample) {
        return DoubleStream.of(0, 1.5, -1.5)
                .mapToObj(z -> own.stream()
                        .mapToDouble(parameter -> parameter.domain().fromUnconstrained(z))
                        .toArray())
                .toList();
    }

    /** Returns the data to which the baseline is first fitted. */
    protected Sample baselineData(Sample sample) {
        return sample;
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
    public final LifetimeDistribution apply(List<LifetimeDistribution> baselines, Options options) {
        return new Assembly(new Assembly.Parts(summary, baselines, options), own) {
            @Override
            protected LawExpression combine(Expression x, List<Expression> p, List<LawExpression> laws) {
                return transform(laws.get(0), p).onlyWhereDefined(laws.get(0));
            }

            @Override
            public double timeAtCumulativeHazard(double h, double[] p) {
                double inner = WELL_SCALED.contains(h) ? baselineHazardAt(h, p) : Double.NaN;
                return WELL_SCALED.contains(inner)
                        ? baseline(0).timeAtCumulativeHazard(inner, valuesOf(0, p))
                        : super.timeAtCumulativeHazard(h, p);
            }

            @Override
            public Support support(double[] p) {
                return baseline(0).support(valuesOf(0, p));
            }

            @Override
            public List<double[]> startingValues(Sample sample) {
                return startOf(0, baselineData(sample)).stream()
                        .flatMap(start -> ownStarts(sample).stream().map(first -> join(first, start)))
                        .toList();
            }
        };
    }
}
