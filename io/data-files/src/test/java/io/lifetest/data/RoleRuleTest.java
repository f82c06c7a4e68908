package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns that are plain, and those that are no trouble. Each expected value is what the file says. */
class RoleRuleTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            hours,category¶1,F¶7,C                                             => 1 7+
            Cycles,Verdict¶1,Fail¶7,Runout                                     => 1 7+
            hours,F/S¶1,F¶7,S                                                  => 1 7+
            hours,result¶1,FAIL¶7,PASS                                          => 1 7+
            hours,seen¶1,broken¶7,did not fail                                 => 1 7+
            hours,state,kind¶1,TX,F¶7,OH,S                                     => 1 7+
            hours,status,state¶1,1,TX¶7,0,OH                                   => 1 7+
            hours,Status (1 = censored)¶1,0¶7,1                                => 1 7+
            hours,Censor [0=failed; 1=suspended]¶1,0¶7,1                       => 1 7+
            Time to F or S,State F or S¶4,S¶9,S                                => 4+ 9+
            failures,censored¶40,60¶50,70                                      => 60+ 40 70+ 50
            Failure times,Suspension times¶4,6¶5,7                             => 6+ 4 7+ 5
            Failure hours,Unfailed hours¶4,6¶5,                                => 6+ 4 5
            time,n.risk,n.event,n.censor¶4,9,2,1¶6,6,1,5                       => 4*2 4+ 6 6+*5
            entry date,exit date,status¶2024-01-13,2024-01-20,0                => 7+
            installed,failure date,repair date¶2024-01-13,2024-01-20,2024-01-23 => 7
            installed,failure date¶2024-01-13,9999-12-31 --as-of 2024-03-01    => 48+
            hours,withdrawn¶1,no¶7,yes                                         => 1 7+
            Number in Group,State,Hours¶1,F,4¶39,S,9                           => 4 9+*39
            Time to State,State F/S,Number in State¶4,F,2¶9,S,3                => 4*2 9+*3
            hours,status,pieces¶4,1,1¶9,0,97                                   => 4 9+*97
            hours,status,No. of units¶4,1,2¶9,0,5                              => 4*2 9+*5
            hours,status,# of samples¶4,1,2¶9,0,5                              => 4*2 9+*5
            operating hours,failed¶4,1¶9,0                                     => 4 9+
            Cycles to failure,R,Frequency (Hz)¶4,0.1,10¶9,-1,20                => 4 9
            Number in State,Last Inspected,State F or S,State End Time,Subset ID¶7,0,F,5,Data 1¶1,6,F,6,Data 1¶8,7,S,9,Data 1 => 0-5*7 6 9+*8
            Start,End,Frequency¶*,5,7¶5,9,3¶9,*,2                              => 0-5*7 5-9*3 9+*2
            from (h),to (h)¶0,5¶5,9¶9,                                         => 0-5 5-9 9+
            Time Left,Time Right¶,5¶5,9¶9,                                     => 0-5 5-9 9+
            lower bound,upper bound,kind¶4,9,F¶9,9,S¶12,,S                     => 4-9 9+ 12+
            entry,exit,event¶2,5,1¶3,9,0                                       => 5@2 9+@3
            failures,right censored¶4,6¶5,7¶8,                                 => 6+ 4 7+ 5 8
            Failed,Suspended¶40,60¶50,70                                       => 60+ 40 70+ 50
            Suspension times,Failure times¶6,4¶,5                              => 6+ 4 5
            time to failure,time to suspension¶4,¶,6                           => 4 6+
            time,failed,suspended¶4,2,0¶6,,3¶9,1,4                             => 4*2 6+*3 9 9+*4
            time,Number Failed,Number Censored¶4,1,0¶6,0,1                     => 4 6+
            lower,upper,failures,removed¶0,4,3,1¶4,9,0,5                       => 0-4*3 4+ 9+*5
            hours,units,failed¶24,77,2¶48,75,1¶96,70,0 --layout readout        => 0-24*2 24-48 48+*4 96+*70
            Readout hours,Sample size,Failures,Removed¶24,9,2,1¶48,,1,0 --layout readout => 0-24*2 24+ 24-48 48+*5
            t,n,d¶0,9,0¶5,9,2 --layout readout                                 => 0-5*2 5+*7
            """)
    void readsWhatIsPlain(String text, String units) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            country => Chile,Kenya,Chile,Norway
            country => 47,56,47,254
            county => 3,9,3,4
            cost => 30,90,35,40
            account => 4001,4007,4002,4100
            discount => 5,10,5,20
            statement => a,b,c,d
            estate => north,south,north,east
            prevention => x1,x2,x1,x2
            cure time => 30,45,30,60
            time of day => 08:30,09:10,14:00,16:45
            serial number => 104,233,105,870
            Specimen No => 3,1,2,9
            No. => 1,2,3,4
            unit => 1,2,3,4
            Weight (kg) => 0.5,12,14,13
            birth weight => 2.5,3,3.1,4
            Frequency (Hz) => 10,10,20,20
            sex => F,M,F,F
            sex => 0,1,1,0
            Sex (1=F) => 0,1,1,0
            volts => 5,5,9,9
            start temp => 1,2,1,2
            state => TX,CA,NY,TX
            failure number => 1,2,3,4
            treated => yes,no,no,yes
            lot => 1,2,2,1
            size => S,M,L,S
            grade => A,B,C,F
            failure mode => crack,leak,crack,wear
            prior failures => 0,3,1,4
            notes => ok,,seal leaked,
            remark => stopped working,not running,failed while running,leak
            result => 3.2,4.5,1.9,8.8
            temperature => 85,85,125,125
            start date => 2024-01-13,2024-02-01,2024-02-02,2024-03-01
            age at entry => 61,72,55,48
            lower limit => 100,100,100,100
            inspected => 1,1,1,1
            """)
    void anUnusedCovariateIsNoTrouble(String name, String cells) {
        Object[] values = cells.split(",", -1);
        assertThat(Reading.units(Reading.of("hours," + name + "¶3,%s¶5,%s¶9,%s¶14,%s".formatted(values))))
                .isEqualTo("3 5 9 14");
        assertThat(Reading.units(
                        Reading.of("hours,status," + name + "¶3,1,%s¶5,0,%s¶9,1,%s¶14,0,%s".formatted(values))))
                .isEqualTo("3 5+ 9 14+");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            time,status,cracked¶3,1,0¶5,0,1      => 3 5+
            time,coated¶3,0¶5+,1                 => 3 5+
            time,removed,coated¶3,1,0¶5,0,1      => 3 3+ 5
            lower,upper,exact¶3,3,1¶5,9,0        => 3 5-9
            """)
    void zerosAndOnesAreACovariateWhereTheSurvivorsAreKnown(String text, String units) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo(units);
    }

    @Test
    void rowNumbersAreNoCountInALongFile() {
        StringBuilder text = new StringBuilder("No.,hours,status,lot¶");
        for (int i = 1; i <= 6000; i++) {
            text.append(i).append(",4,1,").append(i < 5500 ? "a¶" : "b¶");
        }
        assertThat(Reading.of(text.toString()).sample().units()).isEqualTo(6000);
    }

    @Test
    void aSortedFileIsJudgedToItsEnd() {
        Reading.assertRefused("hours,x¶" + "4,1¶".repeat(6000) + "9,0", "--column status=x");
        Reading.assertRefused("hours,kind¶" + "4,F¶".repeat(6000) + "9,S", "--column status=kind");
        Reading.assertRefused("hours,status,pieces¶" + "4,1,1¶".repeat(6000) + "9,0,50", "--column count=pieces");
        StringBuilder remarks = new StringBuilder("hours,remark¶");
        for (int i = 0; i < 6000; i++) {
            remarks.append("4,crack ").append(i).append('¶');
        }
        Reading.assertRefused(remarks + "9,no failure", "--censored-code 'no failure'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            hours,units,failed¶24,77,2¶48,77,1 --layout readout   => line 3: The cell in column 2 (units) holds '77'; only 75 units survived
            hours,units,failed¶48,77,2¶24,75,1 --layout readout   => in rising order
            hours,units,failed¶24,3,4 --layout readout            => only 3 units entered
            Readout (h),On test,Failed¶24,77,2                    => --column 'time=Readout (h)'
            hours,failed¶24,3 --layout readout                    => A readout table needs
            time (h),entry (days)¶50,1                            => in hours and in days
            last inspected,state,hours¶,F,9¶3,F,5                  => or repeat an exact time
            lower,upper,status¶4,9,0                              => the status disagrees
            failures,suspensions,left censored¶4,6,2¶5,,          => as <24 among the times
            hours,remark¶4,crack¶9,fine¶9,no crack seen --column status=remark --censored-code fine => add --censored-code 'no crack seen'
            hours,status¶4,Left censored¶9,Failed                 => as <24 among the times
            hours,cumulative failures¶4,1¶9,3                     => each row's own failures
            hours,Fail/SS¶168,0/77¶500,1/77                       => split it
            time,failures,survivors¶4,2,18¶9,3,15 --column count=failures => the units that remain
            time,time2,event¶4,9,1                                => name an interval
            time,unit¶600,hours¶30,days                           => in one unit
            time,last inspected¶min,h¶90,1                        => in minutes and in hours
            """)
    void refusesWhatCannotBeRight(String text, String message) {
        Reading.assertRefused(text, message);
    }
}
