package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.data.Observation;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CauseColumnTest {
    /** Spells the units as {@link Reading#units} does, and after a colon their causes. */
    private static String spelt(Recording read) {
        return Reading.units(read) + ": "
                + read.sample().observations().stream()
                        .filter(Observation::isFailure)
                        .map(row ->
                                row.suspects().isEmpty() ? "?" : row.suspects().describe(read.causes()))
                        .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            time,status,mode¶5,1,seal¶6,0,¶7,1,gear --causes mode                  # 5 6+ 7: seal gear
            time,status,mode¶5,1,seal | gear¶6,0,NA¶7,1,Unknown --causes mode      # 5 6+ 7: gear|seal ?
            time,status,mode¶5,1,?¶6,0,none¶7,0,censored¶8,1,C --causes mode       # 5 6+ 7+ 8: ? C
            time,status¶5,2¶6,0¶7,1.0¶8,10 --causes status                         # 5 6+ 7 8: 2 1 10
            time,d¶5,2¶6,0 --causes d --column status=d                            # 5 6+: 2
            time,status,mode¶5,2,gear¶6,0,¶7,1,seal --causes mode                  # 5 6+ 7: gear seal
            time,mode¶5,A¶6,B¶7,C¶8,S --causes mode                                # 5 6 7 8+: A B C
            time,mode¶5,seal¶6,C¶7,suspended --causes mode                         # 5 6+ 7+: seal
            time,mode¶5,seal¶6,working¶7,Still running¶8,run-out --causes mode     # 5 6+ 7+ 8+: seal
            time,mode¶5,seal¶6,¶7,gear --causes mode --censored-code ''            # 5 6+ 7: seal gear
            time,status,mode¶5,1,running gear¶6,0,working¶7,1,S --causes mode      # 5 6+ 7: running gear S
            time,mode¶5,seal¶6+, --causes mode                                     # 5 6+: seal
            time,removed,mode¶5,2,seal --causes mode                               # 5 5+*2: seal
            lower,upper,count,mode¶0,5,3,seal¶5,,4, --causes mode                  # 0-5*3 5+*4: seal
            """)
    void theWaysOfWritingCauses(String file, String expected) {
        assertThat(spelt(Reading.of(file))).isEqualTo(expected);
    }

    @Test
    void causesAreNumberedInOrderAndMayHaveNoUnit() {
        assertThat(Reading.of("time,count,mode¶5,1,seal¶6,1,10¶7,1,9¶8,0,rust --causes mode")
                        .causes())
                .containsExactly("9", "10", "rust", "seal");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            time,status,mode¶5,1,seal¶6,1, --causes mode       # line 3: The cell in column 3 (mode) is empty; a failure needs its cause
            time,removed,mode¶5,1,seal¶6,1, --causes mode      # a failure needs its cause
            time,status¶5,1¶6, --causes status                 # add --censored-code ''
            time,status,mode¶5,0,seal --causes mode            # still running, so it has no cause
            time,status,mode¶5,1,seal| --causes mode           # such as seal|bearing
            time,status,mode¶5,1,a --causes time               # cannot hold the causes
            time,status,mode¶5,1,a --causes mood               # did you mean 'mode'?
            time,mode¶5,Seal leak¶6,seal  leak --causes mode   # line 3: The cell in column 2 (mode) holds 'seal  leak'; an earlier row has 'Seal leak'
            time,mode¶5,a¶6,a or b¶7,b --causes mode           # if it was one of them
            time,status¶5,1¶6,2¶7,0                            # add --causes status
            """)
    void whatIsRefused(String file, String message) {
        Reading.assertRefused(file, message);
    }
}
