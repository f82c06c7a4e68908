package io.lifetest.inference.mle;

import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Diagnostic;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.ExpectedFailures;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import io.lifetest.numerics.search.Expansion;
import io.lifetest.numerics.search.Objective;
import io.lifetest.numerics.search.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The information that a test run by its plan is expected to give, at the estimate. */
final class ExpectedInformation {
    private static final int SIMULATED_TESTS = 4000;

    private ExpectedInformation() {}

    /** Returns the inverse on the search axes, or nothing if there is no peak or the information is singular. */
    static Optional<double[][]> covariance(Optimum optimum, TestPlan plan, long seed, Fit.Builder fit) {
        if (optimum.status() != Fit.Status.CONVERGED) {
            return Optional.empty();
        }
        int size = optimum.space().size();
        if (IntStream.range(0, size)
                .anyMatch(axis -> optimum.space().parameter(axis).isThreshold() && !optimum.isPinned(axis))) {
            fit.warn(
                    "observed-information",
                    "The expected information need not exist for a threshold that lies before"
                            + " the first failure, so the observed information is used; fix the threshold to avoid this.");
            return optimum.covariance();
        }
        Law law = optimum.law().orElseThrow();
        double[][] hessian;
        if (plan instanceof ExpectedFailures able) {
            hessian = integrated(optimum, able.expectedFailures(law));
        } else {
            fit.diagnostic(new Diagnostic("informationTests", "Tests simulated for the information", SIMULATED_TESTS));
            hessian = simulated(optimum, Replicates.run(SIMULATED_TESTS, seed, random -> plan.simulate(law, random)));
        }
        // A pinned threshold is held: nothing depends on its axis to first order, so any curvature there will do.
        IntStream.range(0, size).filter(optimum::isPinned).forEach(axis -> hessian[axis][axis] = -1);
        return new Expansion(0, new double[size], hessian).covariance();
    }

    /** The information is the expected sum, over the failures, of the log hazard's gradient times itself. */
    private static double[][] integrated(Optimum optimum, Sample failures) {
        SearchSpace space = optimum.space();
        double[][] hessian = new double[space.size()][space.size()];
        for (Observation node : failures.observations()) {
            Objective logHazard = point ->
                    space.law(point).map(law -> law.logHazard(node.lower())).orElse(Double.NaN);
            double[] score = logHazard.expand(optimum.summit().point()).gradient();
            Arrays.setAll(hessian, i -> Vectors.plus(hessian[i], -node.weight() * score[i], score));
        }
        return hessian;
    }

    private static double[][] simulated(Optimum optimum, List<Sample> tests) {
        double[][] mean = new double[optimum.space().size()][optimum.space().size()];
        for (Sample test : tests) {
            double[][] one = new Surface(optimum.space(), test)
                    .expand(optimum.summit().point())
                    .hessian();
            Arrays.setAll(mean, i -> Vectors.plus(mean[i], 1.0 / tests.size(), one[i]));
        }
        return mean;
    }
}
