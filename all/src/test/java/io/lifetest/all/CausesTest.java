package io.lifetest.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.numerics.Replicates;
import io.lifetest.plans.Bootstrap;
import io.lifetest.simulation.PlanAdvice;
import io.lifetest.simulation.Planner;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method works on competing causes, of which none of them knows. */
class CausesTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final TestPlan PLAN = CATALOG.plan("progressive-2(R=[1, 0, 0, 1, 0, 0, 0, 2])");
    private static final Set<Double> SHOCKS = Set.of(31.0, 55.0, 104.0);
    private static final double TIME_ON_TEST = 1114;
    private static final Sample SAMPLE =
            Sample.of(PLAN.sample(31, 48, 55, 72, 90, 104, 131, 160).observations().stream()
                    .map(row -> row.isFailure() ? row.causedBy(SHOCKS.contains(row.lower()) ? 2 : 1) : row)
                    .toList());
    private static final FitRequest CONSTANT = FitRequest.of(
                    CATALOG.model("two-causes(exponential, exponential)"), SAMPLE)
            .withPlan(PLAN);

    /** From R's optim and integrate. One failure lies between inspections, and another has no known cause. */
    @ParameterizedTest
    @ValueSource(strings = {"ml", "em"})
    void theLikelihoodsMaximum(String method) {
        Sample more = Sample.of(Stream.concat(
                        SAMPLE.observations().stream(),
                        Stream.of(Observation.between(60, 120).causedBy(1), Observation.failure(80)))
                .toList());
        Fit fit = CATALOG.method(method)
                .fit(FitRequest.of(CATALOG.model("two-causes(weibull, exponential)"), more)
                        .withoutUncertainty());
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-56.6879785, within(1e-6));
        assertThat(fit.parameter("shape").value().orElseThrow()).isCloseTo(2.650982, within(1e-3));
        assertThat(fit.parameter("shocks").value().orElseThrow()).isCloseTo(0.00253383, within(1e-6));
    }

    /** A constant rate with three failures has the standard error sqrt(3) over the time on test. */
    @ParameterizedTest
    @ValueSource(strings = {"ml", "ml(information=expected)"})
    void theInformationCountsTheCauses(String method) {
        assertThat(CATALOG.method(method)
                        .fit(CONSTANT)
                        .parameter("shocks")
                        .standardError()
                        .orElseThrow())
                .isCloseTo(Math.sqrt(3) / TIME_ON_TEST, within(1e-7));
    }

    /** The gamma prior is conjugate for each cause by itself. */
    @Test
    void thePosteriorOfEachCause() {
        Fit fit = CATALOG.method("bayes").fit(CONSTANT.withPriors("rate=gamma(1, 100), shocks=gamma(2, 300)"));
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.parameter("rate").value().orElseThrow())
                .isCloseTo(6 / (TIME_ON_TEST + 100), withinPercentage(1));
        assertThat(fit.parameter("shocks").value().orElseThrow())
                .isCloseTo(5 / (TIME_ON_TEST + 300), withinPercentage(1));
    }

    /** Of m failures a quarter are shocks, whatever the removals. */
    @Test
    void aSearchForRemovalsCountsTheCauses() {
        Model model = CONSTANT.model();
        PlanAdvice best = Planner.of(CATALOG, model, Law.of(model.family(), 3, 1), List.of())
                .bestRemovals(18, 16, "D");
        assertThat(best.precision().get(1).standardError().orElseThrow()).isCloseTo(0.5, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSimulatedFailureDrawsItsCause(boolean planIsKnown) {
        Rerun rerun = Bootstrap.parametric(SAMPLE, Optional.of(PLAN).filter(plan -> planIsKnown))
                .orElseThrow();
        Law law = Law.of(CONSTANT.model().family(), 0.03, 0.01);
        double share = Replicates.run(400, 1, random -> rerun.simulate(law, random)).stream()
                .flatMap(sample -> sample.observations().stream())
                .filter(Observation::isFailure)
                .mapToInt(row -> row.cause() - 1)
                .average()
                .orElseThrow();
        assertThat(share).isCloseTo(0.25, within(0.025));
    }
}
