package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From 13 January to 1 March 2024, a leap year, are 48 days, as R's difftime gives. */
class DatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-01-13                | 2024-03-01                | 48
            2024/1/13                 | 2024.03.01                | 48
            13/01/2024                | 01/03/2024                | 48
            1/13/24                   | 3/1/24                    | 48
            13.01.2024                | 1.3.2024                  | 48
            13-Jan-24                 | 01MAR2024                 | 48
            January 13th, 2024        | Fri, Mar 1, 2024          | 48
            13 janv. 2024             | 1. März 2024              | 48
            13 de enero de 2024       | 2024年3月1日               | 48
            20240113                  | 20240301                  | 48
            45304                     | 45352.5                   | 48.5
            2024-01-13 06:00          | 2024-03-01T18:00:00.000   | 48.5
            1/13/2024 12:00 AM        | 3/1/2024 12:00:00 pm      | 48.5
            2024-01-13T00:00:00+06:00 | 2024-03-01 00:00:00Z      | 48.25
            13JAN2024:06:00:00        | 01MAR2024:12:00:00        | 48.25
            2024-01-13 15:00          | 2024-01-13                | 0-1
            """)
    void spellings(String start, String end, String age) {
        assertThat(Reading.units(Reading.of("Start date;Failure date¶" + start + ";" + end)))
                .isEqualTo(age);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            installed,failed¶2024-01-13,2024-01-20¶2024-01-13, --as-of 2024-03-01                              | 7 48+
            start time,failure time¶2024-01-13,2024-01-20                                                      | 7
            In service date,End date,status¶2024-01-13,2024-01-20,0¶2024-01-13,2024-01-21,1                    | 7+ 8
            ship date,return date,last seen¶2024-01-13,2024-01-20,¶2024-01-13,NA,2024-01-23                    | 7 10+
            a,b¶2024-01-13,2024-01-20 --column start=a --column end=b                                          | 7
            start date,failure date¶01/02/2024,03/02/2024 --date-order dmy                                     | 2
            start date,failure date¶24/01/13,24/01/20 --date-order ymd                                         | 7
            Fleet¶start date,failure date,qty¶2024-01-13,2024-01-20,2¶Total,,2                                 | 7*2
            hours,start date¶5,2024-01-13                                                                      | 5
            start date,failure date¶2024-01-13,2024-01-20 --layout failures-only --as-of 2024-03-01            | 7<48
            start date,failure date¶2024-01-13,2024-05-01¶2024-01-13,2024-03-01 14:00 --as-of 2024-03-01       | 48+ 48.583333333333336
            start date,failure date,last seen¶2024-01-13,,2024-05-01 --as-of 2024-03-01                        | 48+
            start date,failure date,mode¶2024-01-13,2024-05-01,seal --as-of 2024-03-01 --causes mode           | 48+
            start date,failure date¶2024-01-13 00:00:00,2024-01-13 00:00:00                                    | 0-1
            start date,failure date¶1/13/2024 12:00:00 AM,1/13/2024 12:00:00 AM                                | 0-1
            start date,failure date¶2024-01-13T00:00:00+01:00,2024-01-13T00:00:00+01:00                        | 0-1
            start date,failure date¶2024-01-13 00:00:00,2024-01-13 06:00:00                                    | 0.25
            installed,observed from,failure date¶2024-01-13,2024-01-20,2024-03-01¶2024-01-13,2023-01-01,2024-01-20 | 48@7 7
            installed,entry date,failure date¶2024-01-13,2024-01-20, --as-of 2024-03-01                        | 48+@7
            installed,entry,failure date¶2024-01-13,5,2024-01-20                                               | 7@5
            start date,end date¶2024-01-13,2024-01-20¶2024-01-13,2024-03-01                                    | 7 48
            start date,end date¶2024-01-13,2024-03-01¶2024-01-13, --as-of 2024-03-01                           | 48 48+
            time,cutoff,status¶3,9,1¶4,,0¶5,Inf,1                                                              | 3<9 4+ 5
            """)
    void layouts(String file, String units) {
        assertThat(Reading.units(Reading.of(file))).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start date,failure date¶01/02/2024,03/04/2024                         | --date-order dmy or --date-order mdy
            start date,failure date¶13/01/2024,14/01/2024¶01/13/2024,01/14/2024   | line 3: The cell in column 1 (start date)
            start date,failure date¶2024-01-13,                                   | --as-of 2025-06-30
            start date,failure date¶2024-01-13, --as-of 01/03/2024                | not one date for certain
            start date,failure date¶2024-01-13,2024-01-14¶2024-01-13,2024-01-12   | line 3: The cell in column 2
            start date,failure date¶2024-04-13,2024-05-01 --as-of 2024-03-01      | later than --as-of
            start date,failure date¶2024-01-13,2024-01-14¶2024-01-13,2024-02-30   | write a date
            start date,end date,status¶2024-01-13,,1 --as-of 2024-03-01           | give the date
            ship date,install date,failure date¶2024-01-13,2024-01-14,2024-01-20  | --column 'start=install date'
            installed,observed from,failure date¶2024-01-13,2024-02-01,2024-01-20 | the unit had ended by then
            time¶5 --as-of 2024-03-01                                             | not read from dates
            time,cutoff¶5,4                                                       | line 2: The failure at 5 does not precede
            time,status,cutoff¶5,0,9                                              | still running
            """)
    void refusals(String file, String message) {
        Reading.assertRefused(file, message);
    }

    @Test
    void saysHowManyFailuresCameAfterTheRecords() {
        assertThat(Reading.of(
                                "installed,failed on,qty¶2024-01-13,2024-05-01,3¶2024-01-13,2024-01-20,1 --as-of 2024-03-01")
                        .reading())
                .contains("3 later failures still running");
    }

    @Test
    void theLastRowOfALongFileSettlesTheOrder() {
        Recording recording = Reading.of(
                "start date,failure date¶" + "01/02/2024,01/03/2024¶".repeat(6000) + "01/02/2024,01/13/2024");

        assertThat(recording.sample().observations().get(0).upper()).isEqualTo(1);
        assertThat(recording.sample().units()).isEqualTo(6001);
        assertThat(recording.reading()).contains("month first");
    }
}
