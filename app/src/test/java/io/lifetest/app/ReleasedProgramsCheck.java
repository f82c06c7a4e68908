package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The latest release's scaffolds and its README's program, as compiled against its jars, run against today's. */
class ReleasedProgramsCheck {
    private static final Path RELEASE =
            Path.of("../compatibility/target/release").toAbsolutePath();
    private static final Path PUMPS = Path.of("../examples/pumps.csv").toAbsolutePath();

    @TempDir
    Path folder;

    @BeforeAll
    static void requireTheRelease() {
        assertThat(RELEASE.resolve("readme"))
                .as("what compatibility/build-release makes")
                .isDirectory();
    }

    /** The twin is the scaffold's law as a formula. */
    @ParameterizedTest
    @ValueSource(strings = {"%s", "marshall-olkin(%s, alpha=2)"})
    void aFamilyAgreesWithItsFormula(String form) throws Exception {
        String fit = "fit; examples/carbon.csv; --model; ";
        JsonNode twin = json(fit + form.formatted("cumhazard: a*x + b*x^2/2"));

        assertThat(json(fit + form.formatted("old-family")).get("logLikelihood").asDouble())
                .isNegative()
                .isCloseTo(twin.get("logLikelihood").asDouble(), within(1e-6));
    }

    @Test
    void aFamilyPassesItsChecks() throws Exception {
        Run run = lifetest("check; --model; old-family");

        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    /** Each failure takes another unit with it, and two remain at time 4. The rate is the failures over the time on test. */
    @Test
    void aSchemeCompletesARecord() throws Exception {
        Path data = Files.writeString(folder.resolve("data.csv"), "time\n1\n3\n");

        JsonNode fit = json("fit; " + data + "; --model; exponential; --scheme; old-scheme(n=6, T=4)");

        assertThat(fit.findValue("estimate").asDouble()).isCloseTo(2.0 / (2 * 1 + 2 * 3 + 2 * 4), within(1e-8));
    }

    /** With a constant hazard the information about its logarithm is the expected number of failures, here all ten. */
    @Test
    void aSchemeIsPlanned() throws Exception {
        JsonNode plan = json("plan; --model; exponential; --params; rate=2; --scheme; old-scheme(n=20, T=100)");

        assertThat(plan.findValue("standardError").asDouble()).isCloseTo(2 / Math.sqrt(10), within(1e-6));
    }

    /** The estimates are those of R's optim on the same sum of squares. */
    @Test
    void anEstimatorFindsItsMinimum() throws Exception {
        Path data = Files.writeString(
                folder.resolve("data.csv"), "time,removed\n31,1\n48,0\n55,0\n72,1\n90,0\n104,0\n131,0\n160,2\n");

        List<JsonNode> estimates = json("fit; " + data + "; --model; weibull; --method; old-estimator")
                .findValues("estimate");

        assertThat(estimates.get(0).asDouble()).isCloseTo(1.5292777, within(1e-5));
        assertThat(estimates.get(1).asDouble()).isCloseTo(133.65123, within(1e-3));
    }

    /** The rate is 2/4, and the first record is a single life, whose median is log 2 over that. */
    @Test
    void aPredictorGivesItsMedian() throws Exception {
        Path data = Files.writeString(folder.resolve("data.csv"), "time\n1\n3\n");

        JsonNode forecast =
                json("predict; " + data + "; --model; exponential; --target; record(1); --predictor; old-predictor");

        assertThat(forecast.at("/predictions/0/median").asDouble()).isCloseTo(2 * Math.log(2), within(1e-8));
    }

    /** It runs in a folder of its own, since it writes a page there. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theReadmesProgramFitsAndWritesItsPage(boolean onModulePath) throws Exception {
        Files.copy(PUMPS, Files.createDirectory(folder.resolve("examples")).resolve("pumps.csv"));
        String classes = RELEASE.resolve("readme").toString();
        Stream<String> paths = onModulePath
                ? Stream.of(
                        "--module-path", Packaged.LIB.toString(), "--add-modules", "ALL-MODULE-PATH", "-cp", classes)
                : Stream.of("-cp", classes + File.pathSeparator + Packaged.LIB + File.separator + "*");
        List<String> command = Stream.of(Stream.of(Packaged.java()), paths, Stream.of("Example"))
                .flatMap(words -> words)
                .toList();

        Run run = Packaged.runIn(folder, command);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("alpha", "CONVERGED");
        assertThat(folder.resolve("pumps.html")).content().contains("<svg");
    }

    private static JsonNode json(String arguments) throws IOException, InterruptedException {
        Run run = lifetest(arguments + "; --json");
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(run.out() + run.err()).doesNotContain("broken-plugin");
        return run.json();
    }

    private static Run lifetest(String arguments) throws IOException, InterruptedException {
        return Packaged.lifetest((arguments + "; --plugins; " + RELEASE.resolve("plugins")).split("; ", -1));
    }
}
