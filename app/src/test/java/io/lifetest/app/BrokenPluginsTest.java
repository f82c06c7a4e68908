package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimator;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.predict.Predictor;
import io.lifetest.testkit.EstimatorContract;
import io.lifetest.testkit.PredictorContract;
import io.lifetest.testkit.SchemeContract;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each contract rejects every plugin that has a fault, and passes the same plugin without it. */
class BrokenPluginsTest {
    @RegisterExtension
    final OfferedPlugins plugins = new OfferedPlugins(Map.of(
            CensoringScheme.class,
            BrokenPlugins.Scheme.class,
            Estimator.class,
            BrokenPlugins.Method.class,
            Predictor.class,
            BrokenPlugins.Guess.class));

    @Test
    void aPluginThatSaysNothingOfGroupsOrCausesIsRefusedThem() {
        Catalog catalog = Catalog.load();
        FitRequest grouped = FitRequest.of(
                catalog.model("weibull"),
                Sample.of(List.of(Observation.failure(1).inGroup(1))));
        assertThatThrownBy(() -> catalog.method("broken(none)").fit(grouped))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("groups under different conditions, and broken does not say");
        Fit caused = Fit.builder(
                        grouped.withSample(
                                Sample.of(List.of(Observation.failure(1).causedBy(1)))),
                        Fit.Status.CONVERGED)
                .build();
        assertThatThrownBy(() -> catalog.predictor("broken(none)").predict(caused, catalog.method("ml"), List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("causes, and broken does not say");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "ignores-law", "ignores-shape", "loses-units"})
    void theSchemeContract(String fault) {
        SchemeContract contract = new SchemeContract("broken(" + fault + ")") {};
        assertVerdict(fault, Stream.concat(contract.acceptsItsOwnTestsAndLosesNoUnit(), contract.censorsWithoutBias()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "ignores-counts", "wrong-scale", "ignores-fixed", "ignores-level"})
    void theEstimatorContract(String fault) {
        EstimatorContract contract = new EstimatorContract("broken(" + fault + ")") {};
        assertVerdict(
                fault,
                Stream.of(
                                contract.recoversAShapeAndAScale(),
                                contract.holdsAFixedParameter(),
                                contract.widensItsIntervalsWithTheLevel())
                        .flatMap(tests -> tests));
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "assumes-exponential", "ignores-level", "ignores-withdrawal"})
    void thePredictorContract(String fault) {
        PredictorContract contract = new PredictorContract("broken(" + fault + ")", "ml") {};
        assertVerdict(fault, Stream.of(DynamicTest.dynamicTest(fault, contract::approachesTheTrueDistribution)));
    }

    private static void assertVerdict(String fault, Stream<DynamicTest> tests) {
        List<Throwable> failures = tests.map(test -> catchThrowable(test.getExecutable()::execute))
                .filter(Objects::nonNull)
                .toList();
        if (fault.equals("none")) {
            assertThat(failures).isEmpty();
        } else {
            assertThat(failures).isNotEmpty().hasOnlyElementsOfType(AssertionError.class);
        }
    }
}
