package io.lifetest.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.data.DataFile;
import io.lifetest.reports.Report;
import io.lifetest.simulation.Progress;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol, over a runner that records what it is asked. */
class EngineTest {
    private final List<List<String>> commands = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();
    private final List<String> documents = new ArrayList<>();

    private final CommandRunner runner = new CommandRunner() {
        @Override
        public Outcome run(List<String> arguments, Map<String, DataFile> tables, Progress progress) {
            commands.add(arguments);
            tables.values().forEach(table -> samples.add(table.read().sample()));
            if (arguments.get(0).equals("study")) {
                documents.add(read(Path.of(arguments.get(arguments.size() - 1))));
                progress.reached(5, 5);
            }
            Law law = Law.fromCumulativeHazard(0, time -> time, hazard -> hazard);
            return new Outcome(0, Optional.of(Report.ofFunction(law, "quantile", List.of(1.0, 2.0))), "");
        }

        @Override
        public boolean takesOneAssignment(String command, String option) {
            return option.equals("--prior");
        }

        @Override
        public boolean writesFiles(String command, String option) {
            return option.equals("--out");
        }
    };

    @Test
    void optionsOfAnyNameBecomeFlags() throws IOException {
        serve(
                "{'command': 'fit', 'arguments': '-a', 'options': {'new': true, 'off': false, 'none': null, 'model': ['a', 'b'],"
                        + " 'at': [0.1, -1e999], 'prior': {'a': 'gamma(1, 2)', 'b c': 3}, 'use': {'site': 'far north', 'x': [1, 2]}}}");

        assertThat(commands.get(0))
                .containsExactly(
                        "fit",
                        "--new",
                        "--model=a",
                        "--model=b",
                        "--at=0.1,-infinity",
                        "--prior=a=gamma(1, 2)",
                        "--prior=\"b c\"=3",
                        "--use=site=\"far north\", x=[1,2]",
                        "--",
                        "-a");
    }

    @Test
    void columnsComeAsTextOrAsAFile(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("lower"),
                ByteBuffer.allocate(24)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putDouble(0.1)
                        .putDouble(2)
                        .putDouble(3)
                        .array());
        serve("{'command': 'fit', 'tables': {'data': [{'name': 'lower', 'file': "
                + new ObjectMapper().writeValueAsString(file.toString())
                + "}, {'name': 'upper', 'values': [0.1, 1e999, null]}]}}");

        assertThat(samples.get(0).observations())
                .containsExactly(Observation.failure(0.1), Observation.censored(2), Observation.censored(3));
    }

    @Test
    void anInfinityDiffersFromANumberThatDoesNotExist() throws IOException {
        JsonNode reply =
                serve("{'id': 'x', 'command': 'dist', 'views': 'text'}").get(1);

        assertThat(reply.get("id").asText()).isEqualTo("x");
        assertThat(reply.at("/result/values/0").asDouble()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(reply.at("/result/values/1").isNull()).isTrue();
        assertThat(reply.get("text").asText()).startsWith("infinity");
    }

    @Test
    void aStudyHasItsFileOnlyWhileItRuns() throws IOException {
        List<JsonNode> replies =
                serve("{'command': 'study', 'document': {'model': 'weibull'}}", "{'handle': 'old', 'views': 'text'}");

        assertThat(documents.get(0)).containsPattern("model = .weibull.");
        assertThat(Path.of(commands.get(0).get(2)).getParent()).doesNotExist();
        assertThat(replies)
                .extracting(reply -> reply.get("type").asText())
                .containsExactly("ready", "progress", "result", "forgotten");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'command': 'fit'                                                                          | not one JSON object
            {'command': 'fit'} {}                                                                      | not one JSON object
            [1]                                                                                        | must be an object
            {}                                                                                         | command must be text
            {'comand': 'fit'}                                                                          | did you mean 'command'
            {'command': 'fit', 'views': ['pdf']}                                                       | Unknown view
            {'command': 'fit', 'views': ['draws']}                                                     | no posterior draws
            {'command': 'fit', 'options': {'a': [[1]]}}                                                | a number or text
            {'command': 'fit', 'tables': {'d': [{'name': 'time', 'values': ['a']}]}}                   | a number or null
            {'command': 'fit', 'tables': {'d': [{'name': 'time', 'file': 'absent'}]}}                  | a plain file
            {'command': 'fit', 'tables': {'d': [{'name': 'time', 'values': [1], 'levels': ['a']}]}}    | names no level
            {'command': 'fit', 'tables': {'d': [{'name': 't', 'values': [1]}, {'name': 'x', 'values': []}]}} | equally long
            """)
    void aBadRequestIsRefusedAndTheNextIsServed(String request, String message) throws IOException {
        List<JsonNode> replies = serve(request, "{'command': 'dist'}");

        assertThat(replies.get(1).get("status").asInt()).isEqualTo(2);
        assertThat(replies.get(1).get("message").asText()).contains(message);
        assertThat(replies.get(2).get("type").asText()).isEqualTo("result");
    }

    private List<JsonNode> serve(String... requests) throws IOException {
        StringWriter out = new StringWriter();
        new Engine(runner, new PrintWriter(out))
                .serve(new BufferedReader(
                        new StringReader(String.join("\n", requests).replace('\'', '"'))));
        List<JsonNode> replies = new ArrayList<>();
        for (String line : out.toString().lines().toList()) {
            replies.add(new ObjectMapper().readTree(line));
        }
        return replies;
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Test
    void aRequestThatBuildsOnAnotherIsRefusedOnceItsFileHasChanged(@TempDir Path folder) throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "1");
        Path out = Files.writeString(folder.resolve("out.csv"), "earlier");
        String request = "{'command': 'fit', 'arguments': " + new TextNode(data.toString())
                + ", 'options': {'model': 'a', 'out': " + new TextNode(out.toString()) + "}";
        JsonNode first = serve(request + "}").get(1);
        assertThat(first.get("outputs")).containsExactly(new TextNode("out"));
        assertThat(first.get("inputs").fieldNames()).toIterable().containsExactly(data.toString());

        String later = request + ", 'inputs': " + first.get("inputs") + "}";
        assertThat(serve(later).get(1).get("type").asText()).isEqualTo("result");
        Files.writeString(data, "2");
        assertThat(serve(later).get(1).get("message").asText()).contains("data.csv", "has changed");
        assertThat(commands).hasSize(2);
    }
}
