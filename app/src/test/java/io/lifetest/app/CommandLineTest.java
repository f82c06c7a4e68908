package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    /** The estimates are those of Table 12 in Bdair, Abu Awwad, Abufoudeh and Naser (2020). */
    @Test
    void fitPrintsATableAndHowTheDataWereRead() {
        Run run = Run.line("fit; ../examples/pumps.csv; --model; fwd");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("17 units, 7 failures, 10 withdrawn", "Log-likelihood")
                .containsPattern("alpha +0.4683")
                .containsPattern("lambda +0.2903");
    }

    /** From survreg in R's survival 3.5-3. */
    @ParameterizedTest
    @CsvSource({"fans, weibull, -135.152719943", "fans, lognormal, -134.549648222", "cracks, weibull, -309.631180884"})
    void fitAgreesWithSurvregOnTheExamples(String file, String model, double logLikelihood) throws IOException {
        JsonNode json = Run.of("fit", "../examples/" + file + ".csv", "--model", model, "--json")
                .json();
        assertThat(json.get("schemaVersion").asInt()).isEqualTo(1);
        assertThat(json.get("status").asText()).isEqualTo("converged");
        assertThat(json.get("logLikelihood").asDouble()).isCloseTo(logLikelihood, within(1e-8));
        assertThat(json.get("warnings")).isEmpty();
    }

    @Test
    void distWritesNullForWhatDoesNotExist() throws IOException {
        JsonNode json = Run.line(
                        "dist; --model; pareto; --params; shape=0.5,threshold=1; --at; 0.5,4; --quantile; 0.5,1; --json")
                .json();
        assertThat(json.at("/points/0/logDensity").isNull()).isTrue();
        assertThat(json.at("/points/1/cdf").asDouble()).isCloseTo(0.5, within(1e-15));
        assertThat(json.at("/quantiles/0/x").asDouble()).isCloseTo(4, within(1e-14));
        assertThat(json.at("/quantiles/1/x").isNull()).isTrue();
        assertThat(json.get("mean").isNull()).isTrue();
        assertThat(json.at("/warnings/0/code").asText()).isEqualTo("infinite-mean");
    }

    @Test
    void aSampleRepeatsFromItsSeedAndCanBeFittedWithOrWithoutItsScheme(@TempDir Path folder) throws IOException {
        String scheme = "progressive-1(n=40, T=[0.5, 1], R=[6])";
        String command = "sample; --model; moee(alpha=2, lambda=1); --seed; 7; --scheme; " + scheme;
        Path file =
                Files.writeString(folder.resolve("test.csv"), Run.line(command).out());
        assertThat(file).hasContent(Run.line(command).out());
        JsonNode plain = Run.of("fit", file.toString(), "--model", "exponential", "--json")
                .json();
        JsonNode planned = Run.of("fit", file.toString(), "--model", "exponential", "--scheme", scheme, "--json")
                .json();
        assertThat(plain.at("/data/units").asInt()).isEqualTo(40);
        assertThat(planned.get("logLikelihood")).isEqualTo(plain.get("logLikelihood"));
    }

    @Test
    void listShowsEveryPluginWithItsOptions() throws IOException {
        assertThat(Run.of("list").out())
                .contains("fwd(alpha, lambda)", "first-failure(k, R)", "units in each group", "log-wald");
        assertThat(Run.of("list", "--json").json().get("models")).hasSize(23);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        fit; ../examples/pumps.csv; --model; wiebull                       | did you mean 'weibull'?
        fit; ../examples/pumps.csv; --model; app                           | pumps.csv, line 2: The time 0.062 is outside the support
        fit; ../examples/pumps.csv; --model; fwd; --fix; lamda=1           | did you mean 'lambda'?
        fit; ../examples/pumps.csv; --model; fwd; --interval; walt         | lifetest: Unknown interval 'walt'; did you mean 'wald'?
        fit; ../examples/pumps.csv; --model; fwd; --level; 95              | such as 0.95
        fit; ../examples/pumps.csv; --model; fwd; --quantity; quantile(50) | strictly between 0 and 1
        fit; ../examples/pumps.csv; --model; fwd; --jsno                   | Unknown option '--jsno'
        fit; ../examples/software.csv; --model; nh; --scheme; type-1(n=16, T=7) | line 13: The failure at 7.083
        fit; ../examples/software.csv; --model; nh; --scheme; type-2(n=20, m=9) | records 9 failures, but the data hold 16
        fit; absent.csv; --model; fwd                                      | absent.csv: There is no such file
        fit; ../examples/pumps.csv                                         | --model
        fitt                                                               | did you mean 'fit'?
        dist; --model; fwd; --params; alpha=1                              | no value for lambda
        dist; --model; exponential(rate=1); --at; NaN                      | is not a number
        dist; --model; exponential(rate=1); --quantile; 2                  | from 0 to 1
        """)
    void badInputGetsOneSentenceAndStatusTwo(String arguments, String message) {
        Run run = Run.line(arguments);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).hasLineCount(1);
    }
}
