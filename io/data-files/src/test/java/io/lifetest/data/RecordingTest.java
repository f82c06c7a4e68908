package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lifetest.api.InputException;
import io.lifetest.api.OptionUse;
import io.lifetest.api.Place;
import io.lifetest.api.Warning;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class RecordingTest {
    @Test
    void aBadCellKnowsItsLineAndColumn() {
        assertThat(placeOfRefusal(() -> Reading.of("hours,status¶3,1¶soon,0")))
                .isEqualTo(new Place("data", 3, false, "hours"));
        assertThat(placeOfRefusal(() -> Reading.of("hours,status¶3,1¶5,7")))
                .isEqualTo(new Place("data", 3, false, "status"));
        assertThat(placeOfRefusal(() -> Reading.of("hours,cracked¶3,1¶5,0")))
                .isEqualTo(new Place("data", 1, false, "cracked"));
    }

    @Test
    void columnsInMemoryCountRows() {
        DataFile frame = DataFile.of(
                List.of(
                        DataColumn.ofNumbers("time", new double[] {3, 5, -2}),
                        DataColumn.ofNumbers("status", new double[] {1, 7, 1})),
                "frame");
        InputException refusal = catchThrowableOfType(InputException.class, frame::read);
        assertThat(refusal).hasMessageStartingWith("frame, row 2: ");
        assertThat(refusal.place()).isEqualTo(new Place("frame", 2, true, "status"));
        Recording times = frame.read(ReadingOptions.defaults().withColumn("ignore=status"));
        assertThat(times.place(InputException.atTime(-2, "Negative."))).hasMessage("frame, row 3: Negative.");
    }

    @Test
    void conditionsKnowWhereEachLevelFirstStands() {
        DataFile frame = DataFile.of(
                List.of(
                        DataColumn.ofNumbers("time", new double[] {3, 5, 8}),
                        DataColumn.ofNumbers("volts", new double[] {1, 1, 2})),
                "frame");
        assertThat(frame.read(ReadingOptions.defaults().withConditions(List.of("volts"), List.of()))
                        .conditions()
                        .place(2))
                .hasToString("row 3");
    }

    @Test
    void aWarningKnowsItsPlace() {
        assertThat(Reading.dataSet(Reading.of("serial,hours¶a,3¶b,5¶Total,8")).warnings())
                .extracting(Warning::place)
                .containsExactly(new Place("data", 4, false, ""), new Place("data", 0, false, "serial"));
    }

    @Test
    void aGroupsFaultKeepsItsRemedies() {
        InputException refusal = Reading.file("lot,time,status\na,3,1\nb,5,".getBytes(StandardCharsets.UTF_8))
                .readBy("lot", ReadingOptions.defaults())
                .get(1)
                .refusal()
                .orElseThrow();
        assertThat(refusal.place()).isEqualTo(new Place("data", 3, false, "status"));
        assertThat(refusal.text().remedies())
                .flatExtracting(together -> together)
                .extracting(OptionUse::name)
                .containsExactly("failure-code", "censored-code");
    }

    private static Place placeOfRefusal(ThrowingCallable reading) {
        return catchThrowableOfType(InputException.class, reading).place();
    }

    @Test
    void placesAFaultThatIsFoundLaterOnItsLine() {
        Recording recording = Reading.of("time,status¶3,1¶¶-2,0¶5,1");
        assertThat(recording.place(InputException.atTime(-2, "Negative."))).hasMessage("data, line 4: Negative.");
        assertThat(recording.place(InputException.inData("Too few."))).hasMessage("data: Too few.");
        assertThat(recording.place(new InputException("Unknown model."))).hasMessage("Unknown model.");
    }
}
