package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of new plugin is built outside the source tree, passes its contract, and is run by the packaged command line. */
class ScaffoldsCheck {
    private static final String PUMPS = "examples/pumps.csv";

    @TempDir
    Path folder;

    /** With a constant hazard the information about its logarithm is the expected number of failures, here all ten. */
    @Test
    void aSchemeIsSimulatedCheckedAndPlanned() throws Exception {
        String plugins = build("scheme");
        JsonNode plan = Packaged.lifetest(
                        "plan",
                        "--model",
                        "exponential",
                        "--params",
                        "rate=2",
                        "--scheme",
                        "mine(n=20, T=100)",
                        "--plugins",
                        plugins,
                        "--json")
                .json();
        assertThat(plan.findValue("standardError").asDouble())
                .as(plan.toString())
                .isCloseTo(2 / Math.sqrt(10), within(1e-6));

        Path data = Files.writeString(folder.resolve("data.csv"), "time\n1\n3\n");
        JsonNode fit = Packaged.lifetest(
                        "fit",
                        data.toString(),
                        "--model",
                        "exponential",
                        "--scheme",
                        "mine(n=6, T=4)",
                        "--plugins",
                        plugins,
                        "--json")
                .json();
        assertThat(fit.findValue("estimate").asDouble()).isCloseTo(2.0 / (2 * 1 + 2 * 3 + 2 * 4), within(1e-8));
    }

    /** Topp and Leone's generator on a Weibull law is the exponentiated Weibull with another scale. */
    @Test
    void aGeneratorAgreesWithItsBuiltInTwin() throws Exception {
        String plugins = build("generator");
        JsonNode mine = Packaged.lifetest(
                        "fit", "examples/carbon.csv", "--model", "mine(weibull)", "--plugins", plugins, "--json")
                .json();
        JsonNode twin = Run.line("fit; ../examples/carbon.csv; --model; exponentiated(weibull); --json")
                .json();
        assertThat(mine.get("logLikelihood").asDouble())
                .isNegative()
                .isCloseTo(twin.get("logLikelihood").asDouble(), within(1e-8));
        assertThat(mine.findValue("standardError").asDouble())
                .isCloseTo(twin.findValue("standardError").asDouble(), within(1e-6));
    }

    /** The estimates are those of R's optim on the same sum of squares. */
    @Test
    void anEstimatorGetsTheSearchAndTheBootstrap() throws Exception {
        String plugins = build("estimator");
        Path data = Files.writeString(
                folder.resolve("data.csv"), "time,removed\n31,1\n48,0\n55,0\n72,1\n90,0\n104,0\n131,0\n160,2\n");
        JsonNode fit = Packaged.lifetest(
                        "fit",
                        data.toString(),
                        "--model",
                        "weibull",
                        "--method",
                        "mine",
                        "--plugins",
                        plugins,
                        "--json")
                .json();
        List<JsonNode> estimates = fit.findValues("estimate");
        assertThat(estimates.get(0).asDouble()).isCloseTo(1.5292777, within(1e-5));
        assertThat(estimates.get(1).asDouble()).isCloseTo(133.65123, within(1e-3));
        assertThat(fit.toString()).contains("bootstrap", "\"replicates\":999");
    }

    @Test
    void aPredictorAgreesWithItsBuiltInTwin() throws Exception {
        String plugins = build("predictor");
        JsonNode mine = Packaged.lifetest(
                        "predict",
                        PUMPS,
                        "--model",
                        "weibull",
                        "--target",
                        "order(n=5)",
                        "--predictor",
                        "mine",
                        "--plugins",
                        plugins,
                        "--json")
                .json();
        JsonNode twin = Run.line("predict; ../" + PUMPS
                        + "; --model; weibull; --target; order(n=5); --predictor; plug-in; --json")
                .json();
        assertThat(mine.at("/predictions/2/median").asDouble())
                .isPositive()
                .isCloseTo(twin.at("/predictions/2/median").asDouble(), within(1e-6));
    }

    private String build(String kind) throws IOException, InterruptedException {
        assertThat(Run.of("new-plugin", "mine", "--kind", kind, "--in", folder.toString())
                        .status())
                .isZero();
        Run build = OutsideMaven.build(folder.resolve("mine"), folder, "package");
        assertThat(build.status()).as(build.out()).isZero();
        assertThat(build.out()).containsPattern("Tests run: [1-9]\\d*, Failures: 0");
        return folder.resolve("mine/target").toString();
    }
}
