package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
    @TempDir
    Path folder;

    /** Takes the file's text with a slash for each line break. */
    private Run fit(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), text.replace("/", "\r\n"));
        return Run.of("fit", file.toString(), "--model", "exponential", "--json");
    }

    /** Each file holds two failures in ten units of time at risk, so the rate is 0.2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time/4/6",
                "\uFEFF Time , STATUS //1,1/2,1/7,0/,/",
                "time,removed/1,3/6,0",
                "status,count,time/1,2,1/0,4,2/1,0,9",
                "time,entry,removed/5,2,1/5,1,0",
                "lower,upper/1,1/2,2/3,Inf/4,",
                "id,time,note/a,4,\"hot, dry\"/b,6"
            })
    void readsEveryLayout(String text) throws IOException {
        assertThat(fit(text).json().at("/parameters/rate/estimate").asDouble()).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void saysWhichColumnsItIgnored() throws IOException {
        assertThat(fit("id,time/a,4").json().at("/warnings/0/message").asText()).contains("'id'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time/1/-2               | line 3: The time -2 is impossible
        time/1//three           | line 4: The column time holds 'three'
        time/5d                 | holds '5d'
        time/1,5                | line 2: The row has 2 cells
        time,/1,5               | line 2: A cell holds '5'
        time,status/1,2         | write 1 for a failure
        time,status/1,1/2       | line 3: The column status is empty
        time,count/1,1.5        | whole number
        time,entry/1,2          | line 2: The entry 2
        lower,upper/3,2         | precedes the lower time
        lower,count/3,2         | add the other
        time,censored/1,1       | 'censored' looks as if it matters
        time,time/1,1           | appears twice
        0.19,0/0.78,0           | no column named time
        time;status/1;1         | separate the columns with commas
        time,note/1,"open/2,x   | line 2: A cell runs over several lines
        time                    | no rows of data
        time,status/1,0         | data.csv: The data hold no failure
        """)
    void refusesWithThePlaceAndTheRemedy(String text, String message) throws IOException {
        Run run = fit(text);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }
}
