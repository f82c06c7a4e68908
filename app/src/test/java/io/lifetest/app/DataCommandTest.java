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

/** Data files through the command line. The readers have their own tests in data-files. */
class DataCommandTest {
    private static final String WEIGHTED = "time,status,w/3,1,0.5/5,0,1.25/8,1,2.5/13,1,0.75/21,0,1.5";

    @TempDir
    Path folder;

    /** Takes the file's text with a slash for each line break. */
    private Run run(String command, String text, String flags) throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), text.replace('/', '\n'));
        return Run.line(command + "; " + file + "; --json; " + flags);
    }

    /** The estimates are those of R's survreg, with weights or type = "interval2". */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                WEIGHTED + "| weibull; --column; weight=w | shape | 1.5752358615",
                WEIGHTED + "| weibull; --column; weight=w; --method; em | scale | 16.450613303",
                "lower,upper/NULL,6/4,9/7,12/11,11/13,NULL/8,20/20,NULL | weibull | shape | 1.7184208721",
                "time/<0.005/0.007/<0.005/0.012/0.031/<0.01/0.044/>0.1 | lognormal | sigma | 1.8372741347"
            })
    void fitsWeightsAndOpenEnds(String text, String model, String parameter, double estimate) throws IOException {
        JsonNode json = run("fit", text, "--model; " + model).json();
        assertThat(json.at("/parameters/" + parameter + "/estimate").asDouble())
                .isCloseTo(estimate, withinPercentage(1e-3));
    }

    /** Two failures in ten units of time at risk give the rate 0.2. */
    @Test
    void passesOnEveryReadingFlag() throws IOException {
        Run run = run(
                "fit",
                "wear\tgone/1.000\t2/2.000\t2/7.000\t1",
                "--model; exponential; --column; time=wear; --column; status=gone; --failure-code; 2; --decimal; comma");
        assertThat(run.json().at("/parameters/rate/estimate").asDouble()).isCloseTo(0.0002, withinPercentage(1e-6));
        assertThat(run("fit", "time/1", "--model; exponential; --sheet; a").err())
                .contains("leave out --sheet");
    }

    @ParameterizedTest
    @CsvSource({
        "fit, --method; mps",
        "fit, --interval; bootstrap",
        "fit, --interval; bootstrap-t",
        "fit, --scheme; complete(n=5)",
        "predict, --predictor; plug-in",
        "predict, --target; order(n=2)"
    })
    void aMethodThatNeedsWholeUnitsSaysSo(String command, String flags) throws IOException {
        Run run = run(command, WEIGHTED, "--model; weibull; --column; weight=w; " + flags);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("fractional weights");
    }

    @Test
    void aComparisonWithFractionalWeightsHasNoPValues() throws IOException {
        JsonNode json =
                run("compare", WEIGHTED, "--model; weibull; --column; weight=w").json();
        assertThat(json.at("/models/0/ks/pValue").isNull()).isTrue();
        assertThat(json.get("warnings").toString()).contains("fractional weights cannot be simulated");
    }

    @Test
    void aFaultFoundAfterReadingNamesItsPlace() throws IOException {
        assertThat(run("fit", "time,status/1,0", "--model; weibull").err())
                .contains("data.csv: The data hold no failure");
        assertThat(run("fit", "time/3/0/5", "--model; weibull").err())
                .contains("data.csv, line 3", "dead on arrival", "before the first look")
                .doesNotContain("unit of time");
    }
}
