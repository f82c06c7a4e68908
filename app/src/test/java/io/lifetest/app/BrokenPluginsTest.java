package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lifetest.api.fit.Estimator;
import io.lifetest.api.plan.CensoringScheme;
import io.lifetest.api.predict.Predictor;
import io.lifetest.testkit.EstimatorContract;
import io.lifetest.testkit.PredictorContract;
import io.lifetest.testkit.SchemeContract;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each contract rejects every plugin that has a fault, and passes the same plugin without it. */
class BrokenPluginsTest {
    private final ClassLoader usual = Thread.currentThread().getContextClassLoader();

    @BeforeEach
    void offerThePlugins(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(CensoringScheme.class.getName()), BrokenPlugins.Scheme.class.getName());
        Files.writeString(services.resolve(Estimator.class.getName()), BrokenPlugins.Method.class.getName());
        Files.writeString(services.resolve(Predictor.class.getName()), BrokenPlugins.Guess.class.getName());
        Thread.currentThread()
                .setContextClassLoader(
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual));
    }

    @AfterEach
    void withdrawThem() {
        Thread.currentThread().setContextClassLoader(usual);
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
