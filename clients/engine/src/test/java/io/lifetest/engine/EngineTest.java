package io.lifetest.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The protocol. An exponential rate is the failures over the total time. */
class EngineTest {
    private static final String LIST = "{'command': 'list'}";

    @Test
    void columnsComeAsTextOrAsAFile(@TempDir Path folder) throws Exception {
        Path file = Files.write(
                folder.resolve("lower"),
                ByteBuffer.allocate(24)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putDouble(0.1)
                        .putDouble(2)
                        .putDouble(3)
                        .array());

        JsonNode result = Client.resultOf(
                "{'command': 'fit', 'arguments': 'data', 'options': {'model': 'exponential'}, 'tables': {'data': [{'name': 'lower', 'file': "
                        + new TextNode(file.toString()) + "}, {'name': 'upper', 'values': [0.1, 1e999, null]}]}}");

        assertThat(result.at("/parameters/rate/estimate").asDouble()).isCloseTo(1 / 5.1, within(1e-9));
    }

    @Test
    void optionsTakeListsObjectsAndTextsByTheirTypes() throws Exception {
        JsonNode result = Client.resultOf(
                "{'command': 'fit', 'arguments': 'd', 'options': {'model': 'weibull', 'fix': {'shape': 1}, 'level': '0.9', 'seed': 1e5,"
                        + " 'json': false, 'loss': null, 'censored-code': [0, 9], 'effect': 'life ~ site', 'use': {'site': 'far north'}},"
                        + " 'tables': {'d': [{'name': 'time', 'values': [1, 2, 3, 4]}, {'name': 'status', 'values': [1, 0, 9, 1]},"
                        + " {'name': 'site', 'values': [0, 0, 1, 1], 'levels': ['south', 'far north']}]}}");

        assertThat(result.at("/parameters/scale/estimate").asDouble()).isCloseTo(7, within(1e-6));
        assertThat(result.get("level").asDouble()).isEqualTo(0.9);
        assertThat(result.get("seed").asLong()).isEqualTo(100_000);
    }

    @Test
    void anInfinityDiffersFromANumberThatDoesNotExist() throws Exception {
        JsonNode reply = Client.serve(
                        "{'id': 'x', 'command': 'dist', 'views': 'text', 'options': {'model': 'exponential(rate=1)', 'function': 'quantile', 'at': [1, 2]}}")
                .get(1);

        assertThat(reply.get("id").asText()).isEqualTo("x");
        assertThat(reply.at("/result/values/0").asDouble()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(reply.at("/result/values/1").isNull()).isTrue();
        assertThat(reply.get("text").asText()).startsWith("infinity");
    }

    @Test
    void aStudyNeedsNoFileAndReportsItsProgress() throws Exception {
        List<JsonNode> replies = Client.serve(
                "{'command': 'study', 'document': {'model': 'exponential', 'truth': {'rate': 1}, 'schemes': 'complete(n=3)', 'replications': 5}}",
                "{'handle': 'old', 'views': 'text'}");

        assertThat(replies)
                .extracting(reply -> reply.get("type").asText())
                .containsExactly("ready", "progress", "progress", "result", "forgotten");
        assertThat(replies.get(2).get("done").asInt()).isEqualTo(5);
        assertThat(replies.get(2).get("steps").asText()).isEqualTo("replications");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {'command': 'fit'                                                                          | not one JSON object
            {'command': 'fit'} {}                                                                      | not one JSON object
            [1]                                                                                        | must be an object
            {}                                                                                         | command must be text
            {'comand': 'fit'}                                                                          | did you mean 'command'
            {'command': 'fitt'}                                                                        | did you mean 'fit'
            {'command': 'fit', 'views': ['pdf']}                                                       | Unknown view
            {'command': 'list', 'views': ['draws']}                                                    | no posterior draws
            {'command': 'list', 'arguments': 'a.csv'}                                                  | takes no data
            {'command': 'fit', 'document': {}}                                                         | takes no document
            {'command': 'fit', 'arguments': '-'}                                                       | holds its requests
            {'command': 'check', 'spelling': 'r'}                                                      | needs `model`
            {'command': 'fit', 'spelling': 'r', 'options': {'as-off': 1}}                              | did you mean `as_of`
            {'command': 'fit', 'spelling': 'python', 'options': {'level': 'high'}}                     | 'high' is not a number; correct `level`
            {'command': 'fit', 'spelling': 'python', 'options': {'level': [0.9, 0.95]}}                | 2 values for `level`
            {'command': 'fit', 'options': {'seed': 1.5}}                                               | not a whole number
            {'command': 'fit', 'options': {'fix': [[1]]}}                                              | a number or text
            {'command': 'fit', 'tables': {'d': [{'name': 'time', 'values': ['a']}]}}                   | a number or null
            {'command': 'fit', 'tables': {'d': [{'name': 'time', 'file': 'absent'}]}}                  | a plain file
            {'command': 'fit', 'tables': {'d': [{'name': 'time', 'values': [1], 'levels': ['a']}]}}    | names no level
            """)
    void aBadRequestIsRefusedAndTheNextIsServed(String request, String message) throws Exception {
        List<JsonNode> replies = Client.serve(request, LIST);

        assertThat(replies.get(1).get("status").asInt()).isEqualTo(2);
        assertThat(replies.get(1).get("message").asText()).contains(message);
        assertThat(replies.get(2).get("type").asText()).isEqualTo("result");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            r      | `column = "status=cracked"`
            python | `column="status=cracked"`
            """)
    void anErrorHasItsRemediesInTheClientsSpellingAndAsData(String spelling, String remedy) throws Exception {
        JsonNode error = Client.serve(
                        "{'command': 'fit', 'arguments': 'd', 'options': {'model': 'weibull'}, 'spelling': '" + spelling
                                + "', 'tables': {'d': [{'name': 'hours', 'values': [3, 5]}, {'name': 'cracked', 'values': [1, 0]}]}}")
                .get(1);

        assertThat(error.get("message").asText()).contains(remedy).doesNotContain("--");
        assertThat(error.at("/options/0/0/values/0").asText()).isEqualTo("status=cracked");
        assertThat(error.at("/place/source").asText()).isEqualTo("d");
    }

    @Test
    void helpDescribesEachOption() throws Exception {
        JsonNode help = Client.serve("{'command': 'fit', 'spelling': 'r', 'options': {'help': true}}")
                .get(1);

        assertThat(help.get("text").asText()).contains("`cause_model`", "in place of `model`");
        assertThat(help.at("/options/0/name").asText()).isEqualTo("model");
        assertThat(help.at("/options/0/traits")).containsExactly(new TextNode("required"));
        assertThat(help.at("/options/0/suggestions")).contains(new TextNode("weibull"));
    }

    @Test
    void aRequestThatBuildsOnAnotherIsRefusedOnceItsFileHasChanged(@TempDir Path folder) throws Exception {
        Path data = Files.writeString(folder.resolve("data.csv"), "1");
        Path out = Files.writeString(folder.resolve("out.csv"), "earlier");
        String request = "{'command': 'fit', 'arguments': " + new TextNode(data.toString())
                + ", 'options': {'model': 'exponential', 'out': " + new TextNode(out.toString()) + "}";

        JsonNode first = Client.serve(request + "}").get(1);

        assertThat(first.get("outputs")).containsExactly(new TextNode("out"));
        assertThat(first.get("inputs").fieldNames()).toIterable().containsExactly(data.toString());
        String later = request + ", 'inputs': " + first.get("inputs") + "}";
        assertThat(Client.serve(later).get(1).get("type").asText()).isEqualTo("result");
        Files.writeString(data, "2");
        assertThat(Client.serve(later).get(1).get("message").asText()).contains("data.csv", "has changed");
    }
}
