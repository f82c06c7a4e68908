package io.lifetest.numerics.special;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RecentResultsTest {
    @Test
    void aRepeatedCallIsAnsweredFromMemory() {
        AtomicInteger calls = new AtomicInteger();
        RecentResults<Integer> counted = new RecentResults<>(7, at -> calls.incrementAndGet());

        assertThat(counted.of(0, 0)).isEqualTo(1);
        assertThat(counted.of(0, 0)).isEqualTo(1);
    }

    @Test
    void argumentsThatShareASlotKeepTheirOwnResults() {
        RecentResults<Double> difference = new RecentResults<>(1, at -> at[0] - at[1]);

        assertThat(difference.of(5, 2)).isEqualTo(3);
        assertThat(difference.of(5, 1)).isEqualTo(4);
        assertThat(difference.of(2, 1)).isEqualTo(1);
    }
}
