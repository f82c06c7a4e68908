package io.lifetest.simulation.study;

import io.lifetest.api.fit.Bound;
import java.io.Serializable;
import java.util.List;

/**
 * A study as its file states it, in plain values that can be sent to another machine.
 *
 * @param truths each as {@code alpha=2, lambda=1}
 * @param precision for methods with Monte Carlo error, in standard errors
 */
public record StudyDesign(
        String model,
        Stresses stresses,
        Competition causes,
        List<String> truths,
        List<String> schemes,
        List<String> quantities,
        List<String> targets,
        List<Analysis> estimators,
        long replications,
        long seed,
        double precision)
        implements Serializable {
    /**
     * The true effects and the conditions of the test, each setting as {@code celsius=80, volts=5}.
     *
     * @param use empty if there are none
     * @param steps those of a stress schedule, each with its {@code from}
     */
    public record Stresses(List<String> effects, String use, List<String> levels, List<String> steps)
            implements Serializable {
        public static final Stresses NONE = new Stresses(List.of(), "", List.of(), List.of());
    }

    /**
     * The causes of failure, of the truth or as an estimator takes them.
     *
     * @param models each as {@code seal=lognormal}
     * @param masking the chance that a failure's cause is not found
     */
    public record Competition(List<String> names, List<String> models, List<String> common, double masking)
            implements Serializable {
        public static final Competition NONE = new Competition(List.of(), List.of(), List.of(), 0);
    }

    /**
     * One way to analyse each sample. An empty text leaves a choice to the method.
     *
     * @param point which prediction's error to measure: median, mean or likeliest
     */
    public record Analysis(
            String name,
            String model,
            List<String> effects,
            Competition causes,
            String fixed,
            String method,
            String interval,
            double level,
            Bound bound,
            String priors,
            String loss,
            List<String> predictors,
            String point)
            implements Serializable {}

    /**
     * Returns the precision at which a method's own noise adds a tenth as much to an MSE as the study's error in it,
     * which is √(2/replications) of the whole.
     */
    public static double resolvable(long replications) {
        return Math.max(0.005, Math.min(0.03, Math.sqrt(0.1 * Math.sqrt(2.0 / (double) replications))));
    }
}
