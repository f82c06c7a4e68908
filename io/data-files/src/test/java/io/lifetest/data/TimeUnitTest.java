package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeUnitTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "hours,status¶5,1# hours",
                "Time (h),status¶5,1# hours",
                "time,status¶d,¶5,1# days",
                "time (thousand hours),status¶5,1# time (thousand hours)",
                "start date,failure date¶2022-02-17,2023-06-05# days",
                "time,status¶5,1#"
            })
    void theHeadingsGiveTheUnit(String table, String unit) {
        assertThat(Reading.of(table).timeUnit().orElse(null)).isEqualTo(unit);
    }

    /** The names are read off a calendar; 2020 had 53 weeks. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Month,Shipped,2025-10,2025-11¶2025-09,100,3,5¶2025-10,40,,2# months# 2026-01",
                "Month,Shipped,Oct,Nov¶Sep,100,3,5¶Oct,40,,2# months# Jan",
                "Month,Shipped,02/01/2025,03/01/2025,04/01/2025¶01/01/2025,100,3,5,1# months# 2025-06",
                "Week,Shipped,2025-01-20,2025-01-27,2025-02-03¶2025-01-13,100,3,5,1# weeks# 2025-02-17",
                "Quarter,Units,Q2 2025,Q3 2025,Q4 2025¶Q1 2025,100,3,5,¶Q2 2025,40,,2,# quarters# 2026-Q1",
                "Week,Units,2020-W50,2020-W51¶2020-W49,100,3,5¶2020-W50,40,,2# weeks# 2020-W53",
                "Month,Shipped,1,2¶2024-12,100,3,5¶2025-01,40,2,# periods#"
            })
    void aWarrantyTablesCalendarGoesOn(String table, String unit, String secondToCome) {
        Recording read = Reading.of(table + WarrantyTableTest.LAYOUT);
        assertThat(read.timeUnit()).contains(unit);
        assertThat(read.comingPeriod(2).orElse(null)).isEqualTo(secondToCome);
    }
}
