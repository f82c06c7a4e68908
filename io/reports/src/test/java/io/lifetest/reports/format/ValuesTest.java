package io.lifetest.reports.format;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.percent;
import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Message;
import io.lifetest.api.Place;
import io.lifetest.api.Spelling;
import io.lifetest.api.Warning;
import io.lifetest.api.fit.Interval;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Datum;
import io.lifetest.reports.values.Values;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ValuesTest {
    private static final Values RESULT = new Values()
            .put("seed", Long.MAX_VALUE)
            .put(
                    "parameters",
                    new Values()
                            .put(
                                    "=a",
                                    new Values()
                                            .put("estimate", 0.5)
                                            .interval(
                                                    "interval", Optional.of(new Interval(0, Double.POSITIVE_INFINITY))))
                            .put("b", new Values().put("estimate", Double.NaN).interval("interval", Optional.empty())))
            .warnings(List.of());

    private static String csv(Values values, String... tableKeys) {
        StringWriter text = new StringWriter();
        new CsvDocument(Spelling.PLAIN, new PrintWriter(text)).print(values, List.of(tableKeys));
        return text.toString();
    }

    private static String json(Values values) {
        return JsonDocument.line(values, Spelling.PLAIN).replace('"', '\'');
    }

    @Test
    void onlyALineOfJsonTellsAnInfinityFromNoNumber() {
        assertThat(json(RESULT))
                .isEqualTo("{'seed':9223372036854775807,'parameters':{'=a':{'estimate':0.5,'interval':[0,1e999]},"
                        + "'b':{'estimate':null,'interval':null}},'warnings':[]}");
        StringWriter text = new StringWriter();
        JsonDocument.print(RESULT, Spelling.PLAIN, new PrintWriter(text));
        assertThat(text.toString()).contains("[ 0, null ]");
    }

    @Test
    void eachMemberOfTheTableIsARowOfTheCsv() {
        assertThat(csv(RESULT, "parameters")).isEqualTo("name,estimate,lower,upper\n'=a,0.5,0,NA\nb,NA,NA,NA\n");
    }

    @Test
    void groupsAndSeveralTablesAreNamedInColumns() {
        Values grouped = new Values().put("groups", new Datum.Groups(new Values().put("x\ny", RESULT)));
        assertThat(csv(grouped, "parameters", "quantities"))
                .startsWith("group,table,name,estimate,lower,upper\n\"x\ny\",parameters,'=a,0.5,");
    }

    @Test
    void withNoTableEachValueButTheWarningsIsARow() {
        Values values = new Values()
                .list("values", List.of(-2.0, 0.25), Datum.Real::new)
                .warnings(List.of(new Warning("code", "Text.")));
        assertThat(csv(values)).isEqualTo("key,value\nvalues.1,-2\nvalues.2,0.25\n");
    }

    @Test
    void aColumnKeepsEveryDigitInItsValueEvenIfTheTableLeavesItOut() {
        Columns<Double> columns = new Columns<Double>(0)
                .add("third", "A third", value -> decimals(value / 3, 2))
                .add("share", "Share", value -> percent(value / 4, 0))
                .onlyIf(false);
        assertThat(columns.row(1.0))
                .extracting(cell -> cell.text(Spelling.PLAIN))
                .containsExactly("0.33");
        assertThat(json(columns.values(1.0))).isEqualTo("{'third':0.3333333333333333,'share':0.25}");
    }

    @Test
    void aWarningHasItsRemediesAndItsPlaceOnlyIfItKnowsThem() {
        Message both = Message.together(Message.option("bound", "lower"), Message.switchedOn("curve"));
        Warning placed = CommonWarning.NO_FAILURES
                .of(both)
                .at(Place.of("a.csv").atLine(3).inColumn("hours"));
        Warning inMemory = new Warning("own", "Text.").at(new Place("", 2, true, ""));
        assertThat(json(new Values().warnings(List.of(placed, inMemory, new Warning("plain", "Text.")))))
                .contains(
                        "'options':[[{'name':'bound','values':['lower']},{'name':'curve','values':[]}]],"
                                + "'place':{'source':'a.csv','line':3,'column':'hours'}}",
                        "{'code':'own','message':'Text.','place':{'row':2}}",
                        "{'code':'plain','message':'Text.'}");
    }
}
