package io.lifetest.simulation.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.Message;
import java.util.List;
import org.junit.jupiter.api.Test;

class FileKeysTest {
    @Test
    void optionsAreWrittenAsTheFileHasThemAndOthersAreLeftOpen() {
        Message advice = Message.join(
                "; ",
                List.of(
                        Message.option("method", "bayes"),
                        Message.option("quantity", "b10", "mean"),
                        Message.option("fix", "shape=2"),
                        Message.option("prior", "rate=gamma(1, 1)"),
                        Message.option("effect"),
                        Message.switchedOn("restart")));

        Message spelled = StudyFile.SPELLING.spelled(advice);

        assertThat(spelled.toString())
                .startsWith(
                        "method = \"bayes\"; quantities = [\"b10\", \"mean\"]; fix = { shape = 2 }; priors = { rate = \"gamma(1, 1)\" }; the key effects; ");
        assertThat(spelled.remedies()).isEqualTo(advice.remedies());
        assertThat(spelled.spelled(new FileKeys(List.of("restart")))).endsWith("the key effects; the key restart");
    }
}
