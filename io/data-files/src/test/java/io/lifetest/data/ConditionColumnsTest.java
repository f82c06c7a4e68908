package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.data.table.Decimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionColumnsTest {
    private static DataFile file(String text) {
        return Reading.file(text.replace('¶', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static Recording read(String text, String... columns) {
        return file(text).read(ReadingOptions.defaults().withConditions(List.of(columns), List.of("test")));
    }

    @Test
    void rowsAreGroupedByValueAndNotBySpelling() {
        Recording read = read("time;removed;Volts;coating¶5;1;2,5;none¶6;0;2,50;none¶7;0;3;>50", "volts", "coating");
        assertThat(read.sample().observations()).extracting(Observation::group).containsExactly(1, 1, 1, 2);
        assertThat(read.conditions().describe(1)).isEqualTo("volts=2.5, coating=none");
        assertThat(read.conditions().text(1, 2)).isEqualTo(">50");
    }

    @Test
    void aConditionMayHaveTheNameOfARole() {
        Recording read = read("hours,age,weight,test¶5,60,0.5,a¶6,70,0.7,b", "age", "weight");
        assertThat(Reading.units(read)).isEqualTo("5 6");
        assertThat(read.conditions().describe(2)).isEqualTo("age=70, weight=0.7, test=b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,volts¶5,2¶6,¶7,3     | volts | line 3: The cell in column 2 (volts) is empty
            time,volts¶5,2¶6,NA       | volts | line 3
            time,volts¶5,2¶6,Inf      | volts | finite
            time,volts¶5,2            | volt  | did you mean 'volts'?
            time,volts¶5,2            | time  | the test's outcome
            """)
    void noRowIsDroppedForItsCondition(String text, String column, String message) {
        assertThatThrownBy(() -> read(text, column))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void eachLevelImpliesOrTakesItsOwnPlan() {
        Recording read = read("time,removed,v¶1,3,9¶2,0,9¶3,0,4¶4,4,4", "v");
        assertThat(Reading.dataSet(read).plan().orElseThrow().spec())
                .hasToString("by-level(progressive-2(R=[3, 0]), progressive-2(R=[0, 4]))");
        Catalog catalog = Catalog.load();
        Recording failures = read("time,v¶1,9¶2,9¶3,4", "v");
        assertThat(failures.under(Optional.of(catalog.plan("by-level(type-2(n=5, m=2), type-1(n=4, T=8))")), catalog)
                        .sample()
                        .censored())
                .isEqualTo(6);
        assertThatThrownBy(() -> failures.under(Optional.of(catalog.plan("type-2(n=5, m=2)")), catalog))
                .hasMessageContaining("At v=4");
        assertThatThrownBy(() -> failures.under(Optional.of(catalog.plan("by-level(complete(n=2))")), catalog))
                .hasMessageContaining("2 levels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Step test¶From;Volts¶0;2,5¶250;3                  | volts=2.5, from=0; volts=3, from=250
            Start time (h),End time (h),Volts (V)¶0,9,2¶9,,3  | volts=2, from=0, to=9; volts=3, from=9, to=open
            until,volts,note¶9,2,¶20,3,hot                       | volts=2, from=0, to=9; volts=3, from=9, to=20
            Duration [min],volts¶0.1,2¶0.2,3¶0.1,2            | volts=2, from=0, to=0.1; volts=3, from=0.1, to=0.3; volts=2, from=0.3, to=0.4
            rig,to,volts¶a,9,2¶b,5,3                          | rig=a, volts=2, from=0, to=9; rig=b, volts=3, from=0, to=5
            """)
    void aScheduleGivesItsStepsByStartsEndsOrDurations(String text, String expected) {
        Conditions steps =
                file(text).readSchedule(ReadingOptions.defaults().withConditions(List.of(), List.of("volts")));
        assertThat(IntStream.rangeClosed(1, steps.size()).mapToObj(steps::describe))
                .containsExactly(expected.split("; ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            volts¶2                                  | no column from, to or duration
            from (h),duration (min),volts¶0,60,2     | in hours and in minutes
            from,to,duration,volts¶0,9,8,2           | line 2: The cell in column 3 (duration)
            from,volts¶soon,2¶5,3                    | line 2: The cell in column 1 (from)
            """)
    void aScheduleThatContradictsItselfIsRefused(String text, String message) {
        assertThatThrownBy(() -> file(text).readSchedule(ReadingOptions.defaults()))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"North", "north.", "ｎorth", "nórth", "nor th"})
    void aLevelInTwoSpellingsIsRefused(String other) {
        assertThatThrownBy(() -> read("time,site¶5,north¶6," + other, "site"))
                .hasMessageContainingAll("line 3", "an earlier row has 'north'");
        assertThat(read("time,site¶5,north¶6," + other + "2", "site")
                        .conditions()
                        .size())
                .isEqualTo(2);
    }

    @Test
    void aFactorKeepsLevelsApartThatAFileMayNot() {
        DataColumn times = DataColumn.ofNumbers("time", new double[] {5, 6});
        DataColumn genes = DataColumn.ofTexts("gene", List.of("AA", "Aa"), new double[] {0, 1});
        ReadingOptions options = ReadingOptions.defaults().withConditions(List.of("gene"), List.of());
        assertThat(DataFile.of(List.of(times, genes.withReference("AA")), "frame")
                        .read(options)
                        .conditions()
                        .size())
                .isEqualTo(2);
        assertThatThrownBy(() -> DataFile.of(List.of(times, genes), "frame").read(options))
                .hasMessageContaining("an earlier row has 'AA'");
        assertThatThrownBy(() -> file("time,site¶5,north¶6,North").readBy("site", ReadingOptions.defaults()))
                .hasMessageContaining("an earlier row has 'north'");
    }

    @Test
    void eachLevelOfAReadoutTableIsATestOfItsOwn() {
        Recording read = file("hours,celsius,on test,failed¶24,85,10,1¶24,125,8,2¶48,85,9,0¶48,125,5,3")
                .read(ReadingOptions.defaults().withLayout("readout").withConditions(List.of("celsius"), List.of()));
        assertThat(Reading.units(read)).isEqualTo("0-24 0-24*2 24+ 24-48*3 48+*9 48+*2");
        assertThat(read.sample().observations()).extracting(Observation::group).containsExactly(1, 2, 2, 2, 1, 2);
    }

    @Test
    void shortDecimalsRoundAsJavasOwnReaderDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder text =
                    new StringBuilder(Long.toString(random.nextLong((long) Math.pow(10, random.nextInt(1, 18)))));
            text.insert(random.nextInt(text.length() + 1), '.').insert(0, random.nextBoolean() ? "-" : "");
            assertThat(Decimal.parse(text.toString())).hasValue(Double.parseDouble(text.toString()));
        }
    }
}
