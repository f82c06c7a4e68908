package io.lifetest.support.likelihood;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import io.lifetest.support.objective.SearchSpace;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** An objective that is built from a model and a sample of lifetimes. */
public abstract class SampleObjective extends ParametricObjective {
    private final Model model;
    private final Sample sample;

    protected SampleObjective(Model model, Sample sample) {
        this(model, sample, spaceOf(model, sample));
    }

    SampleObjective(Model model, Sample sample, SearchSpace space) {
        super(space);
        this.model = model;
        this.sample = sample;
    }

    public static SearchSpace spaceOf(Model model, Sample sample) {
        return new SearchSpace(model.parameters(), model.fixedValues(), threshold -> threshold.limitIn(sample));
    }

    /** Returns the negative of a distance. */
    public static SampleObjective ofDistance(Model model, Sample sample, ToDoubleFunction<Law> distance) {
        return new SampleObjective(model, sample) {
            @Override
            public double valueAt(double[] values) {
                return model.lawAt(values)
                        .map(law -> -distance.applyAsDouble(law))
                        .orElse(Double.NaN);
            }
        };
    }

    /**
     * Checks that a maximum can be sought.
     *
     * @throws InputException if the sample has no failure or lies outside the model's support
     */
    public static void requireUsable(Model model, Sample sample) {
        if (sample.failures() == 0) {
            throw InputException.inData(Message.of(
                    "The data hold no failure, so they cannot locate a lifetime distribution;"
                            + " check that failures have status 1. If none failed, fix the shape, as with ",
                    Message.option("fix", "shape=2"),
                    ", for chi-square bounds from ",
                    Message.analysis("fit"),
                    ", or give priors to ",
                    Message.option("method", "bayes"),
                    "."));
        }
        model.requireAdmits(sample);
    }

    public final Model model() {
        return model;
    }

    public final Sample sample() {
        return sample;
    }

    /** Returns the law at a point, unless rounding has pushed a value onto the edge of its domain. */
    public final Optional<Law> law(double[] point) {
        return model.lawAt(space().values(point));
    }

    @Override
    public Hints hints() {
        return new SampleHints(this);
    }
}
