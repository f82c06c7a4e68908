package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarrantyTableTest {
    static final String LAYOUT = " --layout warranty";

    /** Each is 100 units with 3 and then 5 returns, and 40 a period later with 2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Month,Shipped,2025-01,2025-02¶2024-12,100,3,5¶2025-01,40,,2",
                "Month;Sold;Jan-25;Feb-25¶Jan-25;40;-;2¶Dec-24;100;3;5",
                "Monat,Menge,01/01/2025,01/02/2025¶01/12/2024,100,3,5¶01/01/2025,40,0,2",
                "Month,Shipments,Returns,¶,,January,February¶December,100,3,5¶January,40,,2",
                "Quarter,Units,Q1 2025,Q2 2025,Q3 2025¶Q4 2024,100,3,5,¶Q1 2025,40,,2,",
                "Week,Units,2021-W01,2021-W02¶2020-W53,100,3,5¶2021-W01,40,,2",
                "Period,Shipped,2,3¶1,100,3,5¶2,40,,2",
                "Month,Shipped,1,2¶2024-12,100,3,5¶2025-01,40,2,",
                "Month,Shipped,2024-12,2025-01¶2024-12,100,3,5¶2025-01,40,,2",
                "period,December,January,Total¶shipped,100,40,140¶1 month later,3,2,5¶2 months later,5,,5",
                "Month,2024-12,2025-01¶Units sold,100,40¶2025-01,3,¶2025-02,5,2¶Total,8,2",
                "Period,1,2,Remarks¶Shipped,100,40,checked¶2,3,¶3,5,2",
                "Month,Built,Sold,2025-01,2025-02,Returns¶2024-12,120,100,3,5,8¶2025-01,45,40,,2,2",
                "Lot,Shipped,first,second¶A,100,3,5¶B,40,,2",
                "Returns to date¶,Month,Shipped,2025-01,2025-02,Total,Remarks¶0,2024-12,100,3,5,8,seen¶1,2025-01,40,,2,2,¶,Total,140,3,7,10,"
            })
    void oneTableInManySpellings(String table) {
        assertThat(Reading.units(Reading.of(table + LAYOUT))).isEqualTo("0-1*5 1-2*5 1+*38 2+*92");
    }

    @Test
    void runningTotalsAreTakenApart() {
        for (String newest : List.of("2,,", "2,0,0")) {
            assertThat(Reading.units(Reading.of("Month,Shipped,1,2,3¶Jan,100,3,8,8¶Feb,50,0,1,%s¶Mar,40,%s"
                                    .formatted(newest.endsWith("0") ? "0" : "", newest)
                            + LAYOUT + "(returns=cumulative)")))
                    .isEqualTo("0-1*5 1-2*6 1+*38 2+*49 3+*92");
        }
        Reading.assertRefused("Month,Shipped,1,2¶Jan,100,3,2" + LAYOUT + "(returns=cumulative)", "total that falls");
    }

    @Test
    void aPeriodWithNoShipmentShiftsNothingAndAnEmptyCellIsNoReturn() {
        String table = "Month,Shipped,2025-02,2025-03,2025-04¶2025-01,\"1,250\",,1,¶2025-03,40,,,2¶2025-04,30,,,";

        assertThat(Reading.units(Reading.of(table + LAYOUT + "(ages=exact)"))).isEqualTo("1*2 2 0+*30 1+*38 3+*1249");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Month,Shipped,2025-01,2025-02¶2024-12,100,3,5¶2025-01,4,,5   | line 3: The shipment of '2025-01' has 4 units, but 5 returns by the column '2025-02'
            Month,Shipped,2025-01,2025-02¶2024-12,100,3,5¶2025-01,40,2,  | returns before its first period
            Month,Shipped,2025-01,2025-02¶2024-10,100,3,5                | no column for its first returns
            Month,Shipped,2025-01,2025-02¶2024-12,100,3.5,5              | whole number
            Month,Shipped,1,2¶2024-12,100,3,5¶2025-01,40,0,2             | calendar periods or ages
            period,May,June¶shipped,100,40¶1,3,x¶2,5,                    | line 3: The cell in column 3 (June) holds 'x'
            Month,Shipped,2025-01,2025-03,2025-04¶2024-12,100,3,5,1      | even run of periods
            Month,Shipped,1,2,3¶Jan,90,3,5,1¶Feb,40,,,¶Mar,40,2,,        | line 3: The shipment of 'Feb' has too few cells
            Lot,Shipped,a,b,c¶A,100,3,5,1¶B,40,,,2                       | cannot be placed
            """)
    void refusals(String table, String message) {
        Reading.assertRefused(table + LAYOUT, message);
    }
}
