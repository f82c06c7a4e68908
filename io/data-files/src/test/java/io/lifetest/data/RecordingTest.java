package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.InputException;
import org.junit.jupiter.api.Test;

class RecordingTest {
    @Test
    void placesAFaultThatIsFoundLaterOnItsLine() {
        Recording recording = Reading.of("time,status¶3,1¶¶-2,0¶5,1");
        assertThat(recording.place(InputException.atTime(-2, "Negative."))).hasMessage("data, line 4: Negative.");
        assertThat(recording.place(InputException.inData("Too few."))).hasMessage("data: Too few.");
        assertThat(recording.place(new InputException("Unknown model."))).hasMessage("Unknown model.");
    }
}
