package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What columns and cells mean. Each expected value is what the file says. */
class RolesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            time,removed¶1,3¶6,0                                    => 1 1+*3 6
            status,count,time¶1,2,1¶0,4,2¶1,0,9                     => 1*2 2+*4
            time,entry,removed¶5,2,1¶5,1,0                          => 5@2 5+@2 5@1
            lower,upper¶1,1¶2,3¶3,Inf¶4,¶-Inf,5                     => 1 2-3 3+ 4+ 0-5
            lower,upper¶<5,5¶<5,¶20,>20¶,>30                        => 0-5 0-5 20+ 30+
            time¶<0.005¶0.007¶>100¶≤ 2¶>=3                          => 0-0.005 0.007 100+ 0-2 3+
            time;censored¶<0,5;1¶2;0¶>3;1                           => 0-0.5 2 3+
            time,removed¶<5,2                                       => 0-5 5+*2
            hours\tevent¶1\tTRUE¶7\tFALSE                           => 1 7+
            time,event¶7,F¶1,T                                      => 7+ 1
            time,censored¶1,0¶7,1                                   => 1 7+
            time,censor¶1,Failed¶7,suspended                        => 1 7+
            time,c¶1,F¶7,S                                          => 1 7+
            time,c¶1,0¶7,1 --failure-code 0                         => 1 7+
            time,c¶1,0¶7,1 --column censored=c                      => 1 7+
            time,c¶1,0¶7,1 --column ignore=c                        => 1 7
            time,c¶1,0¶7+,1                                         => 1 7+
            time,c¶1,85¶7,105                                       => 1 7
            time,E¶1,210¶7,70                                       => 1 7
            time,observed¶1,2024-03-01¶7,2024-03-02                 => 1 7
            time,status,alive,c¶1,1,1,0¶7,0,0,1                     => 1 7+
            time,c,death¶1,0,1¶7,1,0                                => 1 7+
            time,death¶1,2¶7,1 --failure-code 2                     => 1 7+
            time,status¶1,2.0¶7,1.0 --failure-code 2                => 1 7+
            time,status¶1,x¶7,* --failure-code x                    => 1 7+
            time_h,age,temp,height¶1,50,80,2¶7+,70,80,2             => 1 7+
            wear,gone,state¶1,0,TX¶7,1,OH --column time=wear --column censored=gone --column ignore=state => 1 7+
            ,0,1¶0,3,1¶1,5,0 --column time=0 --column status=1      => 3 5+
            time,status,w¶3,1,0.5¶5,0,1.25 --column weight=w        => 3*0.5 5+*1.25
            time;weight¶3;0,5¶5;2 --column weight=weight            => 3*0.5 5*2
            time,count,R,case weight¶3,3,1,0.5                      => 3*1.5 3+*0.5
            """)
    void givesColumnsTheirRoles(String text, String units) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo(units);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "NULL", "*", ".", "NaN", "None", "#N/A", "<NA>", "\\N", "n/a", "-"})
    void aMissingEndIsOpen(String mark) {
        assertThat(Reading.units(Reading.of("lower,upper¶?,6¶4,9¶13,?".replace("?", mark))))
                .isEqualTo("0-6 4-9 13+");
        Reading.assertRefused("lower,upper,id¶4,9,a¶?,?,b".replace("?", mark), "line 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "observed",
                "death",
                "E",
                "δ",
                "event_observed",
                "isFailed",
                "DEATH_EVENT",
                "fail",
                "broken",
                "uncensored"
            })
    void knowsTheNamesUnderWhichOneIsAFailure(String name) {
        assertThat(Reading.units(Reading.of("T," + name + "¶3,1¶5,0"))).isEqualTo("3 5+");
        assertThat(Reading.units(Reading.of("T," + name + "¶3,True¶5,False"))).isEqualTo("3 5+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"alive", "is_alive", "survived", "Still running", "right_censored", "CNSR", "run-out"})
    void knowsTheNamesUnderWhichOneIsASurvivor(String name) {
        assertThat(Reading.units(Reading.of("time," + name + "¶3,0¶5,1"))).isEqualTo("3 5+");
        assertThat(Reading.units(Reading.of("time," + name + "¶3,no¶5,yes"))).isEqualTo("3 5+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "C", "indicator", "ind", "cen", "censor", "cens_flag"})
    void refusesANameThatCouldMeanEither(String name) {
        Reading.assertRefused("time," + name + "¶3,0¶5,1", "--column status=" + name + " if 1 is a failure");
        Reading.assertRefused("id,time," + name + "¶a,3,1¶b,5,1¶Total,8,2", "if 1 is a failure");
    }

    @Test
    void fractionalWeightsImplyNoPlanAndSayHowTheyCount() {
        Recording fractional = Reading.of("time,case weight¶3,0.5¶5,1.5");
        assertThat(Reading.dataSet(fractional).plan()).isEmpty();
        assertThat(Reading.warnings(fractional, "fractional-weights")).hasSize(1);
        assertThat(Reading.dataSet(Reading.of("time,case weight¶3,1¶5,2"))
                        .plan()
                        .orElseThrow()
                        .spec())
                .hasToString("complete(n=3)");
    }

    @Test
    void aBadCellSpoilsOnlyItsGroup() {
        List<Recording> groups = Reading.file(
                        "region,time¶NA,3¶EU,x¶NA,5¶Total,8".replace('¶', '\n').getBytes(StandardCharsets.UTF_8))
                .readBy("region", ReadingOptions.defaults());
        assertThat(groups).extracting(Recording::group).containsExactly("NA", "EU");
        assertThat(Reading.units(groups.get(0))).isEqualTo("3 5");
        assertThat(groups.get(1).fault().orElseThrow()).contains("line 3");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            time,status¶1,1¶2,2                      => add --failure-code 2
            time,death¶1,1¶2,2                       => add --failure-code 2
            time,observed¶1,1¶2,0¶3,?                => line 4: The cell in column 2 (observed) holds '?'
            time,death,alive¶1,1,0                   => --column status=death or --column censored=alive
            time,status¶1,1¶2                        => line 3: The cell in column 2 (status) is empty
            time,status¶1,1¶2,NA --failure-code 1    => give every row its status
            time,status¶1+,1                         => marks a censored time
            time,status¶>1,1                         => marks a censored time
            time,status¶1,T¶2,S                      => false or failed
            time,count¶1,1.5                         => or add --column weight=count
            time,count¶1,>2                          => whole number
            time,w¶1,-1 --column weight=w            => write a positive number
            time,w¶1,0.5                             => --column weight=w
            time,weight¶1,72.5                       => or --column ignore=weight
            time,entry¶1,2                           => line 2: The entry 2
            time,entry¶3,<2                          => the exact age
            lower,upper¶3,2                          => precedes the lower time
            lower,upper¶3+,3                         => leave upper empty
            lower,count¶3,2                          => add the other
            time,outcome¶1,1¶2,0                        => --column status=outcome
            time,stauts¶1,1¶2,0                      => --column status=stauts
            hours,cycles¶1,1                         => --column time=hours or --column time=cycles
            time¶1 --failure-code 2                  => needs a column of statuses
            time,a¶1,1 --column colour=a             => must be ROLE=NAME
            """)
    void refusesWithThePlaceAndTheRemedy(String text, String message) {
        Reading.assertRefused(text, message);
    }
}
