package io.lifetest.api.fit;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A criterion at its maximum, as an {@link IntervalMethod} sees it. An estimand is any smooth function of the law, and its unconstrained
 * scale is its {@link Domain}'s. A number that does not exist is NaN. It may be used from many threads.
 */
@API(status = API.Status.EXPERIMENTAL)
public interface Inference {
    FitRequest request();

    /** Returns the model that was maximised over: the request's, less any cause that has no estimate. */
    Model model();

    /** Returns the sample that goes with that. If the criterion is a likelihood, it is this sample's. */
    Sample sample();

    /** Returns the fitted law, which at a boundary is one close to the limit. */
    Law law();

    /** Returns the criterion's logarithm, or a distance's negative, under a law of the {@link #model}. */
    double criterion(Law law);

    Fit.Status status();

    /** Returns whether the maximum is a peak, as it is even at a boundary if that only sets a cause aside. */
    boolean isPeak();

    /** Returns the free parameters that were searched for, and then the request's quantities. */
    List<Quantity> estimands();

    double estimate(Quantity estimand);

    /** Returns the estimate on the unconstrained scale, which is infinite if it runs to an edge. */
    double unconstrainedEstimate(Quantity estimand);

    /** Returns the standard error by the delta method. */
    double standardError(Quantity estimand);

    /** Returns that of the {@link #unconstrainedEstimate}. */
    double unconstrainedError(Quantity estimand);

    /** Returns the covariance of the request's free parameters, unless the maximum is no smooth peak of a likelihood. */
    Optional<double[][]> covariance();

    /** Returns the normal quantile for a two-sided interval at the request's level. */
    double criticalValue();

    /** Returns what gives an estimand's least and greatest values among the laws whose criterion is within some drop of the maximum. */
    Function<Quantity, Optional<Interval>> within(double drop);

    /** Returns the best law at which an estimand has some value, if one is reached by following its profile from the estimate. */
    Optional<Law> profile(Quantity estimand, double value);

    /**
     * Estimates the same model in the same way from another sample, with the same estimands. Gives nothing if there is no fitted law.
     *
     * @throws InputException if the estimator refuses the sample
     */
    Optional<Inference> refit(Sample other);
}
