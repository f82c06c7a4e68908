package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanLevelsCommandTest {
    private static final String MODEL = "; --model; lognormal; --effect; life ~ arrhenius(celsius); --use; celsius=130";
    private static final String VALUES = MODEL + "; --params; mu=10.76,sigma=0.6,life.celsius=0.855";
    private static final String PILOT = MODEL + "; --pilot; ../examples/motors.csv";
    private static final String B10 = "; --quantity; quantile(0.1); --json";

    @Test
    void theWinnersFlagsGoBackIntoPlanSampleAndFit(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("plan.html");
        JsonNode plans = Run.line("plan" + VALUES + B10
                        + "; --highest; celsius=220; --n; 60; --duration; 5000; --report; " + page)
                .json()
                .at("/levelSearch/plans");
        assertThat(plans.findValuesAsText("name")).containsExactly("optimal", "compromise", "equal");
        assertThat(Files.readString(page)).contains("compromise", "no level is worth more than 1");
        JsonNode chosen = plans.get(1);
        String flags = "; " + chosen.get("flags").asText().replace('\'', ';').replaceAll(";$", "");
        JsonNode appraisal = Run.line("plan" + VALUES + B10 + flags).json();
        assertThat(appraisal.at("/precision/quantile(0.1)/standardError").asDouble())
                .isCloseTo(chosen.at("/standardErrors/quantile(0.1)").asDouble(), withinPercentage(1e-5));
        assertThat(appraisal.at("/levels/1/conditions")).isEqualTo(chosen.at("/levels/1/conditions"));
        Path data = Files.writeString(
                folder.resolve("test.csv"),
                Run.line("sample" + VALUES + flags + "; --seed; 1").out());
        Run fit = Run.line("fit; " + data + MODEL + "; --method; ml(information=expected); --scheme; "
                + chosen.get("scheme").asText());
        assertThat(fit.out()).contains("60 units", "converged").doesNotContain("simulated");
    }

    /** With the coefficient known, 20 complete lognormal lifetimes at any level give mu the error sigma/√20. */
    @Test
    void aPilotGivesTheValuesForOtherLevels() throws IOException {
        JsonNode json = Run.line("plan" + PILOT
                        + "; --fix; life.celsius=0.8; --levels; celsius=200; --scheme; complete(n=20); --json")
                .json();
        assertThat(json.at("/precision/mu/standardError").asDouble())
                .isCloseTo(json.at("/precision/sigma/value").asDouble() / Math.sqrt(20), withinPercentage(1e-5));
    }

    /** The activation energy is that of R's survreg on the motors. */
    @Test
    void aPilotAtConstantStressServesAStepStressTest(@TempDir Path folder) throws IOException {
        Path steps = Files.writeString(folder.resolve("steps.csv"), "from,celsius\n0,170\n3000,220\n");
        JsonNode json = Run.line("plan" + PILOT + "; --stress; " + steps + "; --scheme; type-1(n=40, T=4000); --json")
                .json();
        assertThat(json.at("/precision/life.celsius/value").asDouble()).isCloseTo(0.85526, withinPercentage(0.01));
        assertThat(json.at("/levels/0/steps").findValuesAsText("from")).containsExactly("0", "3000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --highest; celsius=220; --n; 60                                       | one of --duration, --m and --share
            --highest; celsius=220; --scheme; complete(n=5)                       | Give --scheme with --levels
            --n; 60; --duration; 900                                              | give --highest celsius=VALUE
            --highest; celsius=220; --n; 1; --duration; 900                       | give more units
            --highest; celsius=220; --n; 9; --m; 10                               | m is from 1 to n
            --highest; celsius=220; --n; 9; --duration; 0                         | give a positive time
            --highest; celsius=220; --n; 9; --m; 5; --max-duration; 9             | does not weigh --max-duration
            --highest; celsius=220; --precision; 0.1; --duration; 900             | name only one with --quantity
            --scheme; complete(n=5)                                               | need the levels of celsius
            --levels; celsius=[150, 200]; --scheme; by-level(complete(n=5))       | give one for each
            """)
    void badInputNamesItsCause(String flags, String message) {
        Run run = Run.line("plan" + VALUES + "; " + flags);
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }
}
