package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the releases printed and stored. The fixtures are their own output, and are never made again. */
class ReleaseFixturesTest {
    private static final Path FIXTURES = Path.of("src/test/resources/release-1");

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> everyJsonKeyKeepsItsType() throws IOException {
        return Stream.of(Files.readString(FIXTURES.resolve("json-keys.txt")).split("\n\n", -1))
                .skip(1)
                .map(section -> section.lines().toList())
                .map(lines -> DynamicTest.dynamicTest(lines.get(0), () -> {
                    Set<String> printed = new HashSet<>();
                    collectKeys(Run.line(lines.get(0) + "; --json").json(), "", printed);
                    // Whether a mean that may not exist is shown depends on the draws.
                    List.copyOf(printed).forEach(key -> printed.add(key.replaceFirst(" number$", " null")));
                    assertThat(printed).containsAll(lines.subList(1, lines.size()));
                }));
    }

    /** Every checkpoint was saved part of the way through its study. */
    @Test
    void aCheckpointResumesToTheResultOfAFreshRun() throws IOException {
        Path checkpoint = Files.copy(FIXTURES.resolve("format-1.checkpoint"), folder.resolve("study.toml.checkpoint"));
        String text = Files.readString(FIXTURES.resolve("format-1.toml"));
        Path study = Files.writeString(folder.resolve("study.toml"), text.replace("rate = 2", "rate = 3"));
        assertThat(Run.line("study; " + study).err()).contains("a different version of");
        Files.writeString(study, text);
        Run resumed = Run.line("study; --json; " + study);
        assertThat(resumed.err()).contains("Resuming after");
        assertThat(checkpoint).doesNotExist();
        assertThat(resumed.json().at("/rows/1/mse").asDouble())
                .isCloseTo(
                        Run.line("study; --json; " + study)
                                .json()
                                .at("/rows/1/mse")
                                .asDouble(),
                        withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"release-1/every-key", "release-2/causes", "release-2/steps"})
    void aStudyResumesToItsReleasesTable(String name) throws IOException {
        String stem = "src/test/resources/" + name;
        Path checkpoint = Files.copy(Path.of(stem + ".checkpoint"), folder.resolve("saved"));
        Path table = folder.resolve("table.csv");

        Run run = Run.line("study; " + stem + ".toml; --checkpoint; " + checkpoint + "; --out; " + table);

        assertThat(run.err()).contains("Resuming after");
        StudyCsv.read(table).assertAgreesWith(StudyCsv.read(Path.of(stem + ".csv")));
    }

    private static void collectKeys(JsonNode node, String path, Set<String> keys) {
        keys.add(path + " " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        if (node.isArray()) {
            node.forEach(item -> collectKeys(item, path + "/*", keys));
        }
        node.properties().forEach(field -> collectKeys(field.getValue(), path + "/" + field.getKey(), keys));
    }
}
