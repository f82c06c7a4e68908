package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The times 210, 480 and 655 have the sum 1345, the mean 448.33 and the standard deviation 224.18. */
class SummaryRowsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "unit,time¶a,210¶b,480¶c,655¶Total,1345",
                "unit;time¶1;210¶2;480¶3;655¶¶Summe:;1.345,0",
                "time,unit¶210,a¶480,b¶655,c¶1345,GRAND TOTAL",
                "unit,time¶a,210¶b,480¶c,655¶Total hours,1345",
                "unit,time¶a,210¶b,480¶c,655¶Average,448.3",
                "unit,time¶a,210¶b,480¶c,655¶Count,3¶Mean,448¶SD,224.18¶Median,480¶Min,210¶Max,655",
                "unit,time¶a,210¶b,480¶c,655¶,1345",
                "unit,time¶a,210¶b,480¶c,655¶NULL,1345",
                "unit,time¶a,210¶b,480¶c,655¶,448.33",
                "unit,time¶a,210¶b,480¶c,655¶,1345¶,448.33",
                "time,status¶210,1¶480,1¶655,1¶1345,",
                "time,count¶210,1¶480,1¶655,1¶Total,3",
                ",time,observed¶0,210,1¶1,480,1¶2,655,1¶All,1345,3",
                "rig,time¶A,210¶A,480¶A Total,690¶B,655¶B Total,655¶Grand Total,1345",
                "id,lower,upper,count¶a,210,210,1¶b,480,480,1¶c,655,655,1¶Total,,,3",
                "unit  time¶a      210¶b      480¶c      655¶Total 1345"
            })
    void leavesSummariesOutAndSaysSo(String text) {
        Recording recording = Reading.of(text);
        assertThat(Reading.units(recording)).isEqualTo("210 480 655");
        assertThat(Reading.warnings(recording, "summary-rows")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            brand,time¶Shell,10¶Total,12 --column ignore=brand       => 10 12
            extent,time¶total,3¶partial,4¶total,7                    => 3 4 7
            load,time¶min,9¶min,8¶max,4                              => 9 8 4
            time,note¶1,leak¶2,leak¶3,total failure                    => 1 2 3
            id,lower,upper¶a,,3¶b,,4¶,,5                             => 0-3 0-4 0-5
            note,time¶,1¶ok,2¶,3                                     => 1 2 3
            time¶7¶1¶2¶4                                             => 7 1 2 4
            time,state¶1,F¶2,F¶4,F¶7,S                               => 1 2 4 7+
            time,count¶24,2¶48,1¶96,3¶168,4                          => 24*2 48 96*3 168*4
            lower,upper¶0,1¶1,2¶2,3¶3,                               => 0-1 1-2 2-3 3+
            time¶1¶2¶3¶4                                             => 1 2 3 4
            """)
    void keepsUnitsThatOnlyLookLikeSummaries(String text, String units) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            unit,time¶a,210¶b,480¶Total,1345                => line 4: The row labelled 'Total' looks like a summary
            unit,time¶Total,690¶a,210¶b,480                 => line 2: The row labelled 'Total' looks like a summary
            brand,time¶Shell,10¶Total,12¶BP,15              => add --column ignore=brand
            time,note¶10,¶20,¶45,MTTF                       => line 4: The row labelled 'MTTF'
            time¶1¶2¶4¶7                                    => line 5: The last time is the sum of all the others
            time,count¶1,2¶2,1¶4,3¶7,6                      => remove the row if it is a total
            unit,time¶a,210¶b,480¶Mean,345¶Range,270        => line 5: This row follows a summary
            unit,time¶a,210¶b,480¶Mean,345¶N,2¶Median,345   => line 5: This row follows a summary
            time¶210¶480¶Total¶690                          => line 4: The cell in column 1 (time) holds 'Total'
            load,time,status¶low,3,1¶max,NA,1               => line 3: The cell in column 2 (time) holds 'NA'
            time,status¶1,1¶2,1¶3,x¶4,1                     => line 4: The cell in column 2 (status)
            """)
    void refusesWhatCouldBeEither(String text, String message) {
        Reading.assertRefused(text, message);
    }
}
