package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BayesCommandTest {
    private static final String FIT =
            "fit; ../examples/pumps.csv; --model; exponential; --prior; rate=gamma(2, 3); --quantity; mean; --json; ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"importance(draws=4096), 1", "gibbs(draws=4096), 4"})
    void theDrawsFileHoldsEquallyWeightedDraws(String method, int chains) throws IOException {
        Path file = folder.resolve("draws.csv");
        JsonNode json =
                Run.line(FIT + "--method; " + method + "; --draws-out; " + file).json();
        List<String> lines = Files.readAllLines(file);
        assertThat(lines.get(0)).isEqualTo(".chain,.iteration,.draw,rate,mean");
        assertThat(lines.get(lines.size() - 1)).startsWith(chains + ",");
        assertThat(lines.stream()
                        .skip(1)
                        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[3]))
                        .average()
                        .orElseThrow())
                .isCloseTo(json.at("/parameters/rate/estimate").asDouble(), withinPercentage(1));
        assertThat(json.at("/settings/prior.rate").asText()).isEqualTo("gamma(shape=2, rate=3)");
        assertThat(json.at("/parameters/rate/effectiveDraws").asDouble()).isGreaterThan(400);
    }

    @Test
    void drawsNeverReplaceTheData() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "time\n1\n2\n");
        Run run = Run.of(
                "fit",
                data.toString(),
                "--model",
                "exponential",
                "--method",
                "bayes",
                "--draws-out",
                folder + "/./data.csv");
        assertThat(run.err()).contains("is an input");
        assertThat(data).hasContent("time\n1\n2\n");
    }

    @Test
    void aPriorIsNotSilentlyIgnoredByAClassicalMethod() {
        assertThat(Run.line(FIT + "--method; ml").err()).contains("takes no prior");
    }
}
