package io.lifetest.support.estimation;

import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Summit;
import io.lifetest.plans.Information;
import io.lifetest.support.objective.SearchSpace;
import io.lifetest.support.search.FitWarning;
import io.lifetest.support.search.Optimum;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The covariance that follows from the information that a test run by its plan is expected to give. */
final class ExpectedInformation {
    private ExpectedInformation() {}

    /** Returns it on the search axes, or nothing if there is no peak or the information is singular. */
    static Optional<double[][]> covariance(Solution solution, TestPlan plan, long seed, Fit.Builder fit) {
        Optimum optimum = solution.optimum();
        if (optimum.summit().kind() != Summit.Kind.PEAK) {
            return Optional.empty();
        }
        SearchSpace space = optimum.space();
        int[] regular = IntStream.range(0, space.size())
                .filter(axis -> !space.parameter(axis).isThreshold())
                .toArray();
        if (regular.length
                        + IntStream.range(0, space.size())
                                .filter(optimum::isPinned)
                                .count()
                < space.size()) {
            fit.warn(
                    FitWarning.OBSERVED_INFORMATION.of(
                            "The expected information need not exist for a threshold that lies before"
                                    + " the first failure, so the observed information is used; fix the threshold to avoid this."));
            return optimum.covariance();
        }
        Information expected =
                new Information(solution.solved().model(), solution.law().orElseThrow());
        if (expected.simulates(plan)) {
            fit.diagnostic(new Diagnostic(
                    "informationTests", "Tests simulated for the information", Information.SIMULATED_TESTS));
        }
        double[][] information = expected.under(plan, seed);
        double[] slopes = Arrays.stream(regular)
                .mapToDouble(axis -> space.slope(axis, optimum.summit().point()[axis]))
                .toArray();
        double[][] hessian = new double[space.size()][space.size()];
        // A pinned threshold is held: nothing depends on its axis to first order, so any curvature there will do.
        IntStream.range(0, space.size()).forEach(axis -> hessian[axis][axis] = -1);
        for (int i = 0; i < regular.length; i++) {
            for (int j = 0; j < regular.length; j++) {
                hessian[regular[i]][regular[j]] = -information[i][j] * slopes[i] * slopes[j];
            }
        }
        return new Expansion(0, new double[space.size()], hessian).covariance();
    }
}
