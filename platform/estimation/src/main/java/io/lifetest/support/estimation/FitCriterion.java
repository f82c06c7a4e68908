package io.lifetest.support.estimation;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.support.likelihood.LikelihoodObjective;
import io.lifetest.support.likelihood.SampleObjective;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** What a {@link CriterionEstimator} optimises. Its functions are called from many threads. */
@API(status = API.Status.EXPERIMENTAL)
public final class FitCriterion {
    /** The likelihood itself. */
    public static final FitCriterion LIKELIHOOD = likelihoodOf("likelihood", (model, sample) -> sample);

    private final String name;
    private final boolean isLikelihood;
    private final BiFunction<Model, Sample, SampleObjective> objective;

    private FitCriterion(String name, boolean isLikelihood, BiFunction<Model, Sample, SampleObjective> objective) {
        this.name = name;
        this.isLikelihood = isLikelihood;
        this.objective = objective;
    }

    /**
     * Returns the likelihood of a sample made from the data. In large samples it must behave as the data's own does,
     * since standard errors and profile intervals are taken from it.
     *
     * @param name for messages, such as "product of spacings"
     * @param substitute makes that sample, or throws {@link InputException} for data that it cannot serve
     */
    public static FitCriterion likelihoodOf(String name, BiFunction<Model, Sample, Sample> substitute) {
        return new FitCriterion(
                name, true, (model, sample) -> new LikelihoodObjective(model, substitute.apply(model, sample)));
    }

    /**
     * Returns a distance to minimise. Its curvature says nothing of the estimates' errors, so intervals come from the
     * bootstrap. Sum it over the units, so that a rise of 1 is a clearly worse fit, and keep it smooth in the parameters.
     *
     * @param name for messages, such as "sum of squares"
     * @param distance prepares for a sample, or throws {@link InputException} for one that it cannot serve
     */
    public static FitCriterion distance(String name, Function<Sample, ToDoubleFunction<Law>> distance) {
        return distanceUnder(name, (model, sample) -> distance.apply(sample));
    }

    /** Does the same for a distance that depends on the model too. */
    @API(status = API.Status.EXPERIMENTAL)
    public static FitCriterion distanceUnder(String name, BiFunction<Model, Sample, ToDoubleFunction<Law>> distance) {
        return new FitCriterion(
                "negative of the " + name,
                false,
                (model, sample) -> SampleObjective.ofDistance(model, sample, distance.apply(model, sample)));
    }

    /** Does the same for a sum of terms in the cumulative hazard, which is far quicker to minimise. */
    @API(status = API.Status.EXPERIMENTAL)
    public static FitCriterion distanceOfHazards(String name, Function<Sample, List<HazardTerms>> levels) {
        return new FitCriterion(
                "negative of the " + name,
                false,
                (model, sample) -> new HazardDistance(model, sample, levels.apply(sample)));
    }

    String name() {
        return name;
    }

    boolean isLikelihood() {
        return isLikelihood;
    }

    /** Throws {@link InputException} for a sample that has no failure, lies outside the support or cannot be served. */
    SampleObjective objective(Model model, Sample sample) {
        SampleObjective.requireUsable(model, sample);
        return objective.apply(model, sample);
    }
}
