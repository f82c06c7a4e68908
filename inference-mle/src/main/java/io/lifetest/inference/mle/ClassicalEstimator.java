package io.lifetest.inference.mle;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.List;

/** An estimator that maximises a criterion, and takes its standard errors from that criterion's curvature. */
abstract class ClassicalEstimator implements Estimator {
    private static final Option<String> INFORMATION = Option.choice(
            "information", "observed, or expected under the plan, for standard errors", "observed", "expected");

    private final String id;
    private final String summary;

    ClassicalEstimator(String id, String summary) {
        this.id = id;
        this.summary = summary;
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
    public final List<Option<?>> options() {
        return List.of(INFORMATION);
    }

    @Override
    public final List<Described> intervals() {
        return List.copyOf(ClassicalFit.INTERVALS);
    }

    @Override
    public final FitMethod configure(Options options) {
        boolean expected = options.get(INFORMATION).equals("expected");
        return request -> {
            if (!request.priors().isEmpty() || request.loss().isPresent()) {
                throw new InputException(
                        "The method " + id + " takes no prior or loss; use the method bayes, or remove them.");
            }
            return ClassicalFit.of(this, request, expected);
        };
    }

    /** Names the criterion in messages. */
    String criterion() {
        return "likelihood";
    }

    /** Finds the criterion's global maximum, or what there is in its place. */
    Optimum search(Model model, Sample sample) {
        return Optimum.search(model, sample);
    }

    /** Returns the optimum to report, and records what the estimator has to say about how it got there. */
    Optimum conclude(Optimum found, Fit.Builder fit) {
        return found;
    }
}
