package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values are from R's optim, integrate and uniroot unless a test says otherwise. */
class CausesCommandTest {
    private static final String GEARBOXES =
            "../examples/gearboxes.csv; --model; weibull; --causes; cause; --cause-model; seal=lognormal";
    private static final String RATES = "; --model; exponential; --causes; a,b; --params; a.rate=3,b.rate=1";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theWorkedExample() throws IOException {
        Path page = folder.resolve("gearboxes.html");
        JsonNode fit = Run.line(
                        "fit;" + GEARBOXES + "; --quantity; incidence(500, cause=seal); --quantity; share(cause=seal);"
                                + "--quantity; quantile(0.1, without=seal); --quantity; mean; --json; --report;" + page)
                .json();
        assertThat(fit.at("/logLikelihood").asDouble()).isCloseTo(-319.500768934, within(1e-7));
        assertThat(fit.at("/parameters/seal.sigma/standardError").asDouble()).isCloseTo(0.193002, within(1e-5));
        assertThat(fit.at("/quantities/incidence(500, cause=seal)/estimate").asDouble())
                .isCloseTo(0.2194597442, within(1e-6));
        assertThat(fit.at("/quantities/share(cause=seal)/estimate").asDouble()).isCloseTo(0.389455229, within(1e-6));
        assertThat(fit.at("/quantities/mean/estimate").asDouble()).isCloseTo(669.285438, within(1e-3));
        assertThat(fit.at("/quantities/quantile(0.1, without=seal)/interval/0").asDouble())
                .isCloseTo(333.3615, within(1e-2));
        assertThat(fit.at("/causes/1/masked").asInt()).isEqualTo(3);
        assertThat(Files.readString(page))
                .contains("assumed to be independent", "Aalen-Johansen steps", "The cause seal alone")
                .doesNotContain("was left out");
    }

    @Test
    void aPredictionGivesTheChanceOfEachCause() throws IOException {
        JsonNode forecast = Run.line("predict;" + GEARBOXES + "; --target; order(n=4); --predictor; plug-in; --json")
                .json();
        assertThat(forecast.at("/predictions/0/causes/seal").asDouble()).isCloseTo(0.63737792, within(1e-5));
    }

    /** Constant hazards give each failure, seen or not, a cause in proportion to the counts so far. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "failures(within=5); --scheme; type-2(n=8, m=4)",
                "censored; --scheme; type-2(n=8, m=4)",
                "remaining; --scheme; type-2(n=8, m=6)"
            })
    void everyTargetHasCauses(String target) throws IOException {
        Path data = write("data.csv", "time,status\n3,1\n4,2\n6,1\n9,1\n");
        JsonNode forecast = Run.line("predict;" + data
                        + "; --model; exponential; --causes; status; --predictor; plug-in; --json; --target;" + target)
                .json();
        assertThat(forecast.at("/predictions/0/causes/2").asDouble()).isCloseTo(0.25, within(1e-6));
    }

    /** Each cause's default prior describes the centre of the data, so the use conditions change no coefficient. */
    @Test
    void aPosteriorUnderEffectsDoesNotDependOnUse() throws IOException {
        String effect = "; --effect; life ~ volts";
        Path data = write(
                "levels.csv",
                Run.line("sample" + RATES
                                + ",life.volts=-0.5; --use; volts=0; --levels; volts=[4, 6]; --scheme; complete(n=15); --seed; 1"
                                + effect)
                        .out());
        double[] means = new double[2];
        for (int i = 0; i < 2; i++) {
            means[i] = Run.line("fit;" + data
                            + "; --model; exponential; --causes; cause; --method; bayes; --json; --use; volts="
                            + (i == 0 ? 5 : -20) + effect)
                    .json()
                    .at("/parameters/b.life.volts/estimate")
                    .asDouble();
        }
        assertThat(means[1]).isNotZero().isCloseTo(means[0], within(0.01));
    }

    @Test
    void aJointTestReadsBackWithItsCauses() throws IOException {
        String scheme = "; --effect; life ~ factor(line); --scheme; joint-progressive-2(R=[4, 0^35], sizes=[20, 20])";
        Path data = write(
                "joint.csv",
                Run.line("sample" + RATES + ",life.line.2=0.5; --levels; line=[1, 2]; --masking; 0.2; --seed; 1"
                                + scheme)
                        .out());
        JsonNode fit = Run.line("fit;" + data + "; --model; exponential; --causes; cause; --json" + scheme)
                .json();
        assertThat(fit.at("/causes/0/failures").asInt()
                        + fit.at("/causes/1/failures").asInt()
                        + fit.at("/causes/0/masked").asInt())
                .isEqualTo(36);
        assertThat(fit.at("/causes/0/masked").asInt()).isPositive();
    }

    /** A share of three quarters from 40 failures, half of them masked, has the binomial error of 20. */
    @Test
    void aPlanAndAStudyAllowForMasking() throws IOException {
        double error = Math.sqrt(0.1875 / 20);
        assertThat(Run.line("plan" + RATES
                                + "; --masking; 0.5; --scheme; type-2(n=50, m=40); --quantity; share(cause=a); --json")
                        .json()
                        .at("/precision/share(cause=a)/standardError")
                        .asDouble())
                .isCloseTo(error, within(1e-5));
        JsonNode study =
                Run.line("study;" + write("study.toml", """
                        model = "exponential"
                        causes = ["a", "b"]
                        masking = 0.5
                        truth = [{ a.rate = 3, b.rate = 1 }]
                        schemes = ["type-2(n=50, m=40)"]
                        quantities = ["share(cause=a)"]
                        replications = 400
                        estimators = [{ method = "ml", interval = "wald" }]
                        """) + "; --json").json();
        assertThat(study.at("/causes").asText()).contains("masked with chance 0.5", "independent");
        assertThat(study.at("/rows/2/mse").asDouble()).isCloseTo(error * error, withinPercentage(20));
    }

    @Test
    void nothingIsPredictedWithoutACauseThatHasFailed() throws IOException {
        Run run = Run.line("predict;" + write("late.csv", "time,status\n3,1\n4,0\n6,1\n7,1\n9,2\n")
                + "; --model; weibull; --causes; status");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("nothing can be predicted");
    }

    @Test
    void compareSaysHowItSearched() throws IOException {
        Run run = Run.line("compare; ../examples/gearboxes.csv; --causes; cause; --model; weibull; --model; lognormal");
        assertThat(run.out())
                .contains(
                        "tie the causes together",
                        "causes(bearing=weibull, seal=lognormal)     4   -319.501",
                        "independent");
    }

    @Test
    void aFlagThatNeedsCausesSaysSo() {
        Run run = Run.line("fit; ../examples/gearboxes.csv; --model; weibull; --common; shape");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("name their column with --causes");
    }

    /** A lone failure that comes last has no Weibull maximum. The other cause's covariance is that of its own fit. */
    @ParameterizedTest
    @ValueSource(strings = {"axle", "seal"})
    void aCauseWithoutAnEstimateHasNoCovariance(String lone, @TempDir Path own) throws IOException {
        String rows = "time,cause\n200,bearing\n450,bearing\n700,bearing\n820,bearing\n900," + lone + "\n";
        Path both = Files.writeString(own.resolve("both.csv"), rows);
        Path one = Files.writeString(own.resolve("one.csv"), "time,status\n200,1\n450,1\n700,1\n820,1\n900,0\n");

        JsonNode covariance = Run.line("fit; " + both + "; --model; weibull; --causes; cause; --json")
                .json()
                .get("covariance");
        JsonNode alone =
                Run.line("fit; " + one + "; --model; weibull; --json").json().get("covariance");

        assertThat(covariance.at("/bearing.shape/bearing.scale").asDouble())
                .isCloseTo(alone.at("/shape/scale").asDouble(), within(1e-4));
        assertThat(covariance.at("/bearing.shape/" + lone + ".shape").isNull()).isTrue();
    }
}
