package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class BusyNoticeTest {
    private final StringWriter screen = new StringWriter();
    private final BusyNotice notice = new BusyNotice(new PrintWriter(screen));

    @Test
    void itIsWipedBeforeTheFirstOutputAndStaysAway() {
        notice.show(Duration.ofMillis(2400));
        new PrintWriter(notice.yieldingTo(screen)).print("Result");
        notice.show(Duration.ofSeconds(3));
        notice.end();

        assertThat(screen).hasToString("\rWorking | 2 s\r             \rResult");
    }

    @Test
    void aShortCommandLeavesNoTrace() {
        notice.end();

        assertThat(screen).hasToString("");
    }
}
