package io.lifetest.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Law;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Options;
import io.lifetest.support.estimation.CriterionEstimator;
import io.lifetest.support.estimation.FitCriterion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** Runs the contract on the exponential's closed form, failures over time on test, as written for Type-II samples. */
class EstimatorScopeTest {
    private static final EstimatorScope NARROW = EstimatorScope.GENERAL
            .onlySamples(SampleKind.COMPLETE, SampleKind.TYPE_TWO)
            .onlyFamilies("testkit-exponential(rate=3)")
            .withoutIntervals()
            .withoutFixedValues();

    /** Refuses all that it cannot serve, but for one case that it overlooks. */
    private record ClosedForm(String id, String summary, List<Described> intervals, String overlooked)
            implements Estimator {
        ClosedForm(String overlooked) {
            this("mine", "", List.of(), overlooked);
        }

        @Override
        public FitMethod configure(Options options) {
            return this::fit;
        }

        private Fit fit(FitRequest request) {
            Sample sample = request.sample();
            double last = sample.observations().stream()
                    .filter(Observation::isFailure)
                    .mapToDouble(Observation::lower)
                    .max()
                    .orElse(0);
            require("family", request.model().family() instanceof UnitExponential);
            require("fixed", request.model().isFree(0));
            require(
                    "sample",
                    !sample.hasIntervals()
                            && sample.observations().stream().allMatch(row -> row.isFailure() || row.lower() == last));
            double rate = sample.failures()
                    / sample.observations().stream()
                            .mapToDouble(row -> row.weight() * row.lower())
                            .sum();
            if (rate == 0) {
                throw InputException.inData("No unit failed.");
            }
            Law law = Law.of(UnitExponential.MODEL.family(), rate);
            return Fit.builder(request, Fit.Status.CONVERGED)
                    .law(law)
                    .parameter(0, Estimate.of("rate", rate))
                    .quantity(
                            0,
                            Estimate.of("quantile", request.quantities().get(0).valueFor(law)))
                    .build();
        }

        private void require(String what, boolean holds) {
            if (!holds && !what.equals(overlooked)) {
                throw new InputException("This " + what + " cannot be served.");
            }
        }
    }

    @Test
    void aNarrowEstimatorPassesInItsScopeAndFailsTheGeneralContract() {
        assertThat(faults(NARROW, new ClosedForm(""))).isEmpty();
        assertThat(faults(EstimatorScope.GENERAL, new ClosedForm(""))).contains("This family cannot be served.");
    }

    @Test
    void anAnswerOutsideTheScopeIsAFault() {
        assertThat(faults(NARROW, new ClosedForm("family")))
                .singleElement()
                .asString()
                .startsWith("another family is outside");
        assertThat(faults(NARROW, new ClosedForm("sample")))
                .singleElement()
                .asString()
                .startsWith("a sample of the kind TYPE_ONE is outside");
        assertThat(faults(NARROW, new ClosedForm("fixed")))
                .isNotEmpty()
                .allMatch(fault -> fault.startsWith("a fixed parameter is outside"));
    }

    @Test
    void aClaimThatIsRefusedIsAFault() {
        assertThat(faults(NARROW.onlySamples(SampleKind.PROGRESSIVE), new ClosedForm("")))
                .contains("This sample cannot be served.");
    }

    @Test
    void theLikelihoodRecoversTheTruthFromEveryKindOfSample() {
        Estimator likelihood = new CriterionEstimator("mine", "", FitCriterion.LIKELIHOOD) {};
        assertThat(faults(EstimatorScope.GENERAL.onlySamples(SampleKind.INSPECTED, SampleKind.values()), likelihood))
                .isEmpty();
    }

    private static List<String> faults(EstimatorScope scope, Estimator estimator) {
        EstimatorContract contract = new EstimatorContract(scope, "mine") {
            @Override
            protected Catalog catalog() {
                return Catalog.load().with(estimator, UnitExponential.MODEL.family());
            }
        };
        List<String> faults = new ArrayList<>();
        Stream.of(
                        contract.recoversTheTruth(),
                        contract.recoversAShapeAndAScale(),
                        contract.holdsAFixedParameter(),
                        contract.widensItsIntervalsWithTheLevel(),
                        contract.refusesWhatItDoesNotClaim(),
                        contract.repeatsFromItsSeedOnAnyThread(),
                        contract.saysSoWhenNoUnitHasFailed())
                .flatMap(Function.identity())
                .map(DynamicTest::getExecutable)
                .forEach(check -> {
                    try {
                        check.execute();
                    } catch (Throwable fault) {
                        faults.add(fault.getMessage());
                    }
                });
        return faults;
    }
}
