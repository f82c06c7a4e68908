package io.lifetest.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each request here would run for hours. The reply to a cancellation comes only once all its threads have stopped. */
@Timeout(120)
class CancellingTest {
    private static final String FANS = "'arguments': '../../examples/fans.csv'";
    private static final String STUDY =
            "'command': 'study', 'document': {'model': 'weibull', 'truth': {'shape': 2, 'scale': 1}, 'schemes': 'complete(n=9)', 'replications': 1000000000}";

    @TempDir
    Path folder;

    private static boolean isLast(JsonNode reply) {
        return !List.of("ready", "progress").contains(reply.get("type").asText());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                STUDY,
                "'command': 'fit', " + FANS
                        + ", 'options': {'model': 'exponentiated(weibull)', 'interval': 'bootstrap(replicates=9999999)'}",
                "'command': 'compare', " + FANS
                        + ", 'options': {'model': ['exponential', 'gamma'], 'replicates': 9999999}"
            })
    void workStopsAndTheEngineGoesOn(String endless) throws Exception {
        try (Client client = new Client()) {
            client.send("{'id': 1, " + endless + "}", "{'id': 2, 'command': 'list'}");
            client.await(reply -> reply.has("done"));

            client.send("{'cancel': 1}");

            assertThat(client.await(CancellingTest::isLast)).hasToString("{\"type\":\"cancelled\",\"id\":1}");
            assertThat(client.await(CancellingTest::isLast).at("/result/models"))
                    .isNotEmpty();
        }
    }

    @Test
    void aWaitingRequestIsCancelledInItsTurnAndAnAnsweredOneNotAtAll() throws Exception {
        Path out = folder.resolve("list.json");

        List<JsonNode> replies = Client.serve(
                "{'id': 1, " + STUDY + "}",
                "{'id': 2, 'command': 'list', 'options': {'out': " + new TextNode(out.toString()) + "}}",
                "{'cancel': 2}",
                "{'cancel': 1}",
                "{'cancel': 1}",
                "{'id': 3, 'command': 'list'}");

        assertThat(replies.stream()
                        .filter(CancellingTest::isLast)
                        .map(reply -> reply.get("type").asText() + " " + reply.get("id")))
                .containsExactly("cancelled 1", "cancelled 2", "result 3");
        assertThat(out).doesNotExist();
    }

    @Test
    void aStudyThatCannotResumeLeavesNoDraft() throws Exception {
        try (Client client = new Client()) {
            client.send("{" + STUDY + ", 'options': {'replications-out': "
                    + new TextNode(folder.resolve("all.csv").toString()) + "}}");
            client.await(reply -> reply.path("done").asLong() > 0);
            assertThat(folder.resolve("all.csv.unfinished")).exists();

            client.send("{'cancel': null}");
            client.await(CancellingTest::isLast);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCancelledStudyResumesFromItsCheckpoint() throws Exception {
        String request = "{" + STUDY + ", 'options': {'checkpoint-every': 0, 'checkpoint': "
                + new TextNode(folder.resolve("saved").toString()) + "}}";
        try (Client client = new Client()) {
            client.send(request);
            client.await(reply -> reply.path("done").asLong() > 100);
            client.send("{'cancel': null}");
            client.await(CancellingTest::isLast);

            client.send(request);
            JsonNode first = client.await(reply -> true);
            client.send("{'cancel': null}");

            assertThat(first.get("done").asLong()).isPositive();
        }
    }
}
