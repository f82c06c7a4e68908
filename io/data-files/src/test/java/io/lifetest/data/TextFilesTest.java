package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dialects of text. Each expected value is what the file says; those of R and pandas are laid out as they write them. */
class TextFilesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            time¶4¶6                                               => 4 6
            "time";"R"¶"1,0";"3"¶"6,0";"0"                         => 1 1+*3 6
            "time"¶"4"¶"6"                                         => 4 6
            `\uFEFF Time , STATUS ¶¶1,1¶2,1¶7,0¶,¶`                 => 1 2 7+
            id,time,note¶a,4,"hot, dry"¶b,6                        => 4 6
            Rig 3;¶;¶Time (h);Status¶1,500;1¶1,5;1¶7;0             => 1.5 1.5 7+
            sep=;¶Cycles;Qty;State¶1;2;F¶4;2;S                     => 1*2 4+*2
            Life¶Rig 3, March¶time,status¶4,1¶6,0                  => 4 6+
            Lifetimes,¶hours,status¶4,1¶6,0                        => 4 6+
            time,status¶١٫٥,١¶۱.۵,1¶７,٠                            => 1.5 1.5 7+
            Time¶1,5¶8,5                                           => 1.5 8.5
            time¶1,5¶2,5¶3,5¶4,5                                   => 1.5 2.5 3.5 4.5
            time,notes¶4¶6                                         => 4 6
            | time | status |¶|---|---|¶| 4 | 1 |¶| 6 | 0 |        => 4 6+
            time;id¶1.999,5;a¶3.000,5;b                            => 1999.5 3000.5
            id,time¶a,"2,000"¶b,"3,000.0"                          => 2000 3000
            id;time¶a;2 000¶b;3'000                                => 2000 3000
            id;time¶a;2.000¶b;3.000 --decimal comma                => 2000 3000
            time¶950¶1 210¶2 480                                   => 950 1210 2480
            time¶2 480¶5 655 --decimal point                       => 2480 5655
            """)
    void readsSeparatorsAndNumbers(String text, String units) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo(units);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"time\",\"status\"¶\"1\",3,1¶\"2\",5,0¶\"3\",8,1",
                "\"time\" \"status\"¶\"1\" 3 1¶\"2\" 5 0¶\"3\" 8 1",
                "\"time\",\"status\"¶\"7\",3,1¶\"2\",5,0¶\"4\",8,1",
                "\"time\"\t\"status\"¶\"pump a\"\t3\t1¶\"b\"\t5\t0¶\"c\"\t8\t1",
                "time status¶1 3 1¶2 5 0¶3 8 1",
                "time status¶2 3 1¶5 5 0¶9 8 1",
                "time\tstatus¶3\t3\t1¶1\t5\t0¶2\t8\t1",
                "time,status¶0,3.0,1¶1,5.0,0¶2,8.0,1",
                "time status¶a 3 1¶b 5 0¶c 8 1",
                "  time status¶2    3      1¶5    5      0¶9    8      1",
                "       time status¶pump a    3      1¶pump b    5      0¶c         8      1",
                "# A tibble: 3 × 2¶   time status¶  <dbl>  <dbl>¶1     3      1¶2     5      0¶3     8      1",
                "   time status¶1:    3      1¶2:    5      0¶3:    8      1",
                "\"lower\" \"upper\"¶\"1\" 3 3¶\"2\" 5 ¶\"3\" 8 8",
                " lower upper¶0 3 3.0¶1 5 ¶2 8 8.0",
                ",Unnamed: 0,time,status¶0,0,3,1¶1,1,5,0¶2,2,8,1",
                ",,time,status¶x,0,3,1¶x,1,5,0¶y,2,8,1",
                "# time status¶3.0e+00 1.0e+00¶5.0e+00 0.0e+00¶8.0e+00 1.0e+00",
                "# time status¶1 3 1¶2 5 0¶3 8 1"
            })
    void leavesOutRowNamesAndIndexes(String text) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo("3 5+ 8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time¶1 210¶2 480¶3 655",
                "Time (h)¶3 210¶1 480¶2 655",
                "\"x\"¶\"1\" 210¶\"2\" 480¶\"3\" 655",
                "\"\",\"x\"¶\"1\",210¶\"2\",480¶\"3\",655",
                "\"x\"¶210¶480¶655",
                "  time¶2  210¶5  480¶9  655",
                "time\n1\t210\n2\t480\n3\t655",
                ",0¶0,210.0¶1,480.0¶2,655.0",
                "0¶210.0¶480.0¶655.0",
                "[1] 210 480¶[3] 655",
                "x <- c(210, 480,¶655)",
                "[210, 480, 655]"
            })
    void readsOneColumnAsRAndPandasWriteIt(String text) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo("210 480 655");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lower upper¶          6¶    4     9¶   13",
                "lower   upper¶        6¶4       9¶13",
                "lower upper¶ 6¶4 9¶13 ",
                "lower upper¶\t6¶4\t9¶13",
                "lower upper count¶          6     1¶    4     9     1¶   13           1",
                "   lower  upper¶0             6¶1      4      9¶2     13       ",
                "lower upper note¶          6 seal leaked¶    4     9¶   13       still fine",
                "lower upper        note¶          6 seal leaked¶    4     9          ok¶   13       ",
                "lower (h) upper (h)¶NA 6¶4 9¶13",
                "lower  upper¶-----  -----¶           6¶    4      9¶   13"
            })
    void findsTheEmptyCellInSpacedColumns(String text) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo("0-6 4-9 13+");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            time   R¶ 1  3¶ 6  0                      => 1 1+*3 6
            name time note¶a 4¶b 6                    => 4 6
            name time¶a 4¶bcde 6                      => 4 6
            time status note¶3   1¶5 0 ok             => 3 5+
            time  status¶< 3  1¶5  0                  => 0-3 5+
            event time_to_failure¶TRUE 4,5¶FALSE 7,25  => 4.5 7.25+
            event time¶1 250¶0 310                    => 250 310+
            time d¶3 1¶5 0 --column status=d          => 3 5+
            """)
    void readsSpacedColumnsThatAreNotAligned(String text, String units) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo(units);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,status¶h,¶3,1¶5,0",
                "time,status¶-,-¶3,1¶5,0",
                "time,status¶hours,0/1¶3,1¶5,0",
                "time,censored¶hours,flag¶3,0¶5,1",
                "id;time;status¶;[Std.];-¶a;3;1¶b;5;0",
                "time,status,oven¶widgets,,°C¶3,1,80¶5,0,80",
                "cycles,status¶10^3 cycles,¶3,1¶5,0",
                "\"Time\n(h)\",status¶3,1¶5,0",
                "time,status,notes¶3,1,\"seal\nleaked, badly\"¶5,0,",
                "notes,time,status¶\"seal\r\n\r\n12\",3,1¶,5,0",
                "\"time\" \"status\" \"note\"¶3 1 \"a 5\\\" pipe\nleaked\"¶5 0 \"\""
            })
    void passesOverUnitsAndLineBreaks(String text) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo("3 5+");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1, 2, 7+                         => 1 2 7+
            1.5 1.5 2+ 2 +¶3+                => 1.5 1.5 2+ 2+ 3+
            1.5,1.5,7+                       => 1.5 1.5 7+
            4¶6                              => 4 6
            0¶0.5¶1.25                       => 0 0.5 1.25
            14 ,16 ,19                       => 14 16 19
            14 , 16 ,19, 23¶,31 ,44          => 14 16 19 23 31 44
            1.5 ,16 ,19+ ,20                 => 1.5 16 19+ 20
            14 ,16,19 1,250 --decimal point  => 14 16 19 1250
            ,5 ,75                           => 0.5 0.75
            1,5 1,5 7+ --decimal comma       => 1.5 1.5 7+
            <0.005, 0.007, > 100             => 0-0.005 0.007 100+
            """)
    void readsPastedLists(String text, String units) {
        assertThat(Reading.units(Reading.of(text))).isEqualTo(units);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void readsOtherEncodings(String charset) {
        byte[] bytes = "Prüfung\ntime\tid\n4\tä\n6\tb\n".getBytes(Charset.forName(charset));
        assertThat(Reading.units(Reading.file(bytes).read())).isEqualTo("4 6");
    }

    @Test
    void replacesNoByteSilently() {
        String text = "time,supplier\n" + "4,Acme\n".repeat(10_000) + "5,Müller\n6,Möller\n";
        ReadingOptions options = ReadingOptions.defaults().withConditions(List.of("supplier"), List.of());
        assertThat(Reading.file(text.getBytes(StandardCharsets.UTF_8))
                        .read(options)
                        .conditions()
                        .levels(0))
                .containsExactly("Acme", "Möller", "Müller");
        for (Charset other : List.of(StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16LE)) {
            assertThatThrownBy(() -> Reading.file(text.getBytes(other)).read(options))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("UTF-8");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "é", "µ", "°", "ß", "Ø", "Müller", "Łódź", "Şişli", "Ω", "a–b", "€", "да", "甲", "あ", "한", "ש", "ก"
            })
    void aFewLettersOfUtf8AreNoOtherEncoding(String level) {
        for (int rows : List.of(1, 2, 50)) {
            byte[] bytes = ("time,site\n" + ("4," + level + "\n").repeat(rows)).getBytes(StandardCharsets.UTF_8);
            assertThat(Reading.file(bytes)
                            .read(ReadingOptions.defaults().withConditions(List.of("site"), List.of()))
                            .conditions()
                            .levels(0))
                    .containsExactly(level);
        }
    }

    @Test
    void saysHowItReadTheFile() {
        Recording recording = Reading.of("Rig 3¶id;Hours;State¶;h;¶a;1,5;F");
        assertThat(recording.reading())
                .isEqualTo("time = 'Hours', status = 'State'; semicolons; decimal commas; 1 title row skipped;"
                        + " 1 row of units or rules skipped");
        assertThat(Reading.warnings(recording, "ignored-columns"))
                .containsExactly("These columns were not used: 'id'.");
        assertThat(Reading.of("time¶1 210¶2 480").reading()).isEqualTo("time; spaces; row names skipped");
    }

    @Test
    void keepsToItsDialectPastTheRowsThatShowedIt() {
        String aligned = "lower upper¶" + "    4     9¶".repeat(7000) + "          6¶   13";
        assertThat(Reading.units(Reading.of(aligned))).endsWith("4-9 0-6 13+");
        Reading.assertRefused("4¶".repeat(40_000) + "14,16", "line 40001: Its commas could be part");
        Reading.assertRefused("time¶" + "4.5¶".repeat(20_000) + "4,5", "line 20002");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            time¶1¶2-                               => data, line 3: The cell in column 1 (time) holds '2-'
            id,Hours¶a,1¶¶b,three                   => line 4: The cell in column 2 (Hours) holds 'three'
            time,status¶lost,S¶3,F                  => line 2: The cell in column 1 (time) holds 'lost'
            time,note¶1,"a¶b"¶x,c                   => line 4: The cell in column 1 (time) holds 'x'
            time¶5d                                 => holds '5d'
            time¶2024-03-01                         => holds the date or clock time '2024-03-01'
            time¶12:30                              => holds the date or clock time
            time¶3¶NA                               => holds 'NA'; give the time
            time¶Inf                                => holds 'Inf'
            time¶12,1¶15,0                          => a column with no name
            time¶1 1¶2 0¶3 1                        => holds '1 1'
            time,status¶1,5,1                       => line 2: A cell holds '1' in column 3
            time,status¶1,5,1¶2,25,0¶3,75,1¶4,5,1   => which has no name
            id time¶1 5 1¶2 7 0¶3 9 1               => which has no name
            id,time¶a,1,5¶b,2,7                     => which has no name
            time¶2 480¶5 655                        => could be one number, or a row name and a number
            time¶1,21¶2,48¶3,65                     => could be one number, or a row name and a number
            lower upper oven¶4 9 80¶13 80           => line 3: This row has fewer cells
            id;time¶a;1.250¶b;2.500                 => add --decimal
            time\toven¶1.250\t80,5                  => add --decimal
            id,time¶a,"1,250"                       => add --decimal
            id;time¶a;1,5¶b;2.5                     => line 3: The cell in column 2 (time) holds '2.5'
            0.19,0¶0.78,0                           => columns that have no names
            3 5 8 9 12¶1 0 1 1 0                    => columns that have no names
            ` 0¶0 10.0¶1 12.5¶2 27.5`               => columns that have no names
            1,5 2,5 7                               => commas could be part
            3¶,5¶,75                                => commas could be part
            wear¶1¶2                                => --column time=NAME
            1¶2¶time¶3                              => line 1: These numbers stand above
            time,note¶1,"open¶2,x                   => line 2: A cell runs over several lines
            time,note¶1,x¶2,"¶3,"¶4,y               => line 3: A cell runs over several lines
            note,time¶",1¶",2¶y,3                   => line 2: A cell runs over several lines
            time note¶1 "open¶2 x                   => line 2: A cell runs over several lines
            time,note¶1,x¶2,"a"b                    => line 3: Text follows a closing quotation mark
            time                                    => no rows of data
            ``                                      => no rows of data
            """)
    void refusesWithThePlaceAndTheRemedy(String text, String message) {
        Reading.assertRefused(text, message);
    }
}
