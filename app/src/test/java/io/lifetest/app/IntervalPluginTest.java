package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.IntervalMethod;
import io.lifetest.api.spec.Described;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A third party's interval works wherever a built-in one does. It has the definition of profile and another algorithm, so they must agree. */
class IntervalPluginTest {
    private static final String PUMPS = "../examples/pumps.csv";

    @RegisterExtension
    final OfferedPlugins plugins = new OfferedPlugins(Map.of(IntervalMethod.class, Extras.SignedRoot.class));

    @TempDir
    Path folder;

    @Test
    void itIsListedAfterTheBuiltInOnes() {
        assertThat(Run.of("list").out()).contains("A third party's signed-root");
        assertThat(Catalog.load().method("ml").intervals())
                .extracting(Described::id)
                .containsExactly(
                        "profile", "log-wald", "wald", "bootstrap", "bootstrap-t", "chi-square", "signed-root");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ml", "em", "mps"})
    void inAFit(String method) throws IOException {
        String line = "fit;" + PUMPS
                + "; --model; weibull; --quantity; quantile(0.1); --quantity; reliability(0.5); --json; --method;"
                + method + "; --interval;";
        assertAgree(ends(line + "signed-root"), ends(line + "profile"));
    }

    @Test
    void aDistanceRefusesIt() {
        Run run = Run.line("fit;" + PUMPS + "; --model; weibull; --method; least-squares; --interval; signed-root");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("signed-root", "bootstrap");
    }

    @Test
    void inAStudy() throws IOException {
        assertAgree(lengths("signed-root"), lengths("profile"));
    }

    @Test
    void inAPaper() throws IOException {
        assertThat(estimates("signed-root"))
                .hasSize(2)
                .isEqualTo(estimates("profile"))
                .isNotEqualTo(estimates("wald"));
    }

    private List<String> estimates(String interval) throws IOException {
        Path paper = SmallPaper.writeIn(folder, """
                model = "weibull"
                replicates = 0
                [[estimators]]
                name = "ML"
                interval = "%s"
                [[data]]
                name = "pumps"
                file = "da ta_%%.csv"
                """.formatted(interval));
        Path into = folder.resolve(interval);
        Run run = Run.of("paper", paper.toString(), "--into", into.toString());
        assertThat(run.status()).as(run.err()).isZero();
        return Files.readAllLines(into.resolve("parts/pumps-estimates/section.tex")).stream()
                .filter(row -> row.contains("& ML &"))
                .toList();
    }

    private static List<JsonNode> ends(String line) throws IOException {
        return Run.line(line).json().findValues("interval").stream()
                .flatMap(ends -> Stream.of(ends.get(0), ends.get(1)))
                .toList();
    }

    private List<JsonNode> lengths(String interval) throws IOException {
        Path study = Files.writeString(folder.resolve("study.toml"), """
                model = "weibull"
                truth = [{ shape = 2, scale = 1 }]
                schemes = ["type-2(n=20, m=15)"]
                replications = 10
                [[estimators]]
                method = "ml"
                interval = "%s"
                """.formatted(interval));
        return Run.of("study", study.toString(), "--json").json().findValues("length");
    }

    private static void assertAgree(List<JsonNode> own, List<JsonNode> twins) {
        assertThat(own)
                .isNotEmpty()
                .zipSatisfy(
                        twins,
                        (one, twin) -> assertThat(one.asDouble())
                                .isPositive()
                                .isCloseTo(twin.asDouble(), withinPercentage(0.01)));
    }
}
