package io.lifetest.support.search;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.support.objective.Hints;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Puts into words how the search ended for each factor, which the user knows as a cause of failure. */
final class FactorWarnings {
    private FactorWarnings() {}

    static void report(Factors factors, String criterion, Consumer<Warning> warnings) {
        for (Factors.Solved part : Stream.concat(factors.fitted().stream(), factors.unsolved().stream())
                .toList()) {
            String name = part.factor().name();
            new SearchWarnings(
                            part.optimum(),
                            criterion,
                            warning -> warnings.accept(warning.ledBy("For the cause " + name + ": ")))
                    .report();
            double failures = part.optimum().objective().hints().events();
            int parameters = part.optimum().space().size();
            if (part.optimum().hasEstimate() && failures <= parameters) {
                warnings.accept(
                        CommonWarning.FEW_FAILURES.of(
                                "The cause " + name + " has " + Text.count(failures, "failure") + " for "
                                        + Text.count(parameters, "parameter")
                                        + ", so its own intervals are only rough. The other causes' estimates do not depend on it."));
            }
        }
        for (Factors.Solved part : factors.unsolved()) {
            String name = part.factor().name();
            warnings.accept(FitWarning.CAUSE_WITHOUT_ESTIMATE.of("The cause " + name + ", with "
                    + Text.count(part.optimum().objective().hints().events(), "failure")
                    + ", has no estimate. The others' results stand, but there are none for the whole unit, and the fitted law leaves this cause out."
                    + " Give it a simpler model, such as the exponential, or a common shape."));
        }
        for (Hints.Factor silent : factors.silent()) {
            warnings.accept(FitWarning.CAUSE_WITHOUT_FAILURE.of(
                    "No failure is put down to the cause " + silent.name()
                            + ", so its hazard is estimated as 0 and its parameters have no estimates. Other figures take it as absent, though at 95%"
                            + " confidence it could cause up to 3 failures in such a test; ",
                    Message.option("method", "bayes"),
                    " allows for that."));
        }
    }
}
