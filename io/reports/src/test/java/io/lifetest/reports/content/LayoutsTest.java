package io.lifetest.reports.content;

import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.OptionUse;
import io.lifetest.api.Place;
import io.lifetest.api.Spelling;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.assessment.Comparison;
import io.lifetest.data.DataFile;
import io.lifetest.data.DataSet;
import io.lifetest.data.Recording;
import io.lifetest.reports.Report;
import io.lifetest.reports.ReportFormat;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The times 1, 2, 3 and 4 give an exponential rate of 4/10, with the standard error rate/√4. */
class LayoutsTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final DataSet DATA = recording("time\n1\n2\n3\n4\n").asRecorded(CATALOG);

    private static final Spelling FLAGS = new Spelling() {
        @Override
        public String options(List<OptionUse> together) {
            return "FLAG " + together.get(0).name();
        }
    };

    private static Recording recording(String text) {
        return DataFile.from(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "a.csv")
                .read();
    }

    private static FitReport fit(String model) {
        return new FitReport(DATA, "ml", CATALOG.method("ml").fit(DATA.request(CATALOG.model(model))), CATALOG);
    }

    private static String printed(Report report, ReportFormat format) {
        StringWriter text = new StringWriter();
        report.print(format, new PrintWriter(text));
        return text.toString();
    }

    private static String text(Content content) {
        StringWriter text = new StringWriter();
        new Presentation(content, List.of(), Spelling.PLAIN).printText(new PrintWriter(text));
        return text.toString().replaceAll(" +", " ");
    }

    /** The log-likelihood is 4 log 0.4 − 4. */
    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML", "LATEX"})
    void everyFormatShowsTheSameFit(ReportFormat format) {
        Report report = Report.ofFit(DATA, fit("weibull(shape=1)").fit(), "ml", CATALOG);
        assertThat(printed(report, format))
                .containsSubsequence(
                        "4 units, 4 failures", "fixed", "scale", "2.500", "1.250", "Log-likelihood", "7.6652");
    }

    /** AIC is 2 + 2 × 7.665, and with no censoring the curve falls by quarters. */
    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML", "LATEX"})
    void everyFormatShowsTheRankingAndTheCurve(ReportFormat format) {
        Comparison comparison =
                Comparison.of(List.of(DATA.request(CATALOG.model("exponential"))), CATALOG.method("ml"), 0);
        assertThat(printed(Report.ofComparison(DATA, comparison, true), format))
                .containsSubsequence(
                        "17.33", "rate=0.4000 (0.200)", "Ranked by AIC", "Survival", "0.7500", "0.5000", "0.2500");
    }

    @Test
    void estimatorsShareATableByParameter() {
        assertThat(text(new EstimatorsReport(
                        DATA,
                        List.of(
                                new EstimatorsReport.Entry("Free", fit("weibull")),
                                new EstimatorsReport.Entry("Held", fit("weibull(shape=1)"))))))
                .containsSubsequence("\nshape Free ", "\n Held 1 fixed", "\nscale Free ", "\n Held 2.500 1.250");
    }

    /** An exponential law has the mean and the standard deviation 1/rate, and the median log 2/rate. */
    @Test
    void severalLawsShareATableAndNameTheirOwn() {
        assertThat(text(new LawsReport(Stream.of("exponential(rate=1)", "exponential(rate=4)")
                        .map(law -> new DistReport(CATALOG.model(law).law(), List.of(), List.of(0.5)))
                        .toList())))
                .containsSubsequence(
                        "rate=4 x >= 0 0.250000 0.250000",
                        "Quantiles of exponential(rate=1)",
                        "0.693147",
                        "Quantiles of exponential(rate=4)",
                        "0.173287");
    }

    @Test
    void aGroupWithBadDataSaysWhyOnceAndKeepsItsPlace() {
        InputException fault =
                new InputException("No time.").in(Place.of("a.csv").atLine(7));
        GroupedReport groups = new GroupedReport(
                "rig",
                List.of(
                        new GroupedReport.Group("a", fit("exponential")),
                        new GroupedReport.Group("b", new GroupedReport.Refusal(fault))));
        assertThat(text(groups))
                .containsSubsequence(
                        "== rig 'a' ==",
                        "rate 0.4000 0.2000",
                        "== rig 'b' ==",
                        "No result: a.csv, line 7",
                        "no result for 1 of 2 groups")
                .containsOnlyOnce("No time.");
        assertThat(new Presentation(groups, List.of(), Spelling.PLAIN).jsonLine())
                .contains("\"place\":{\"source\":\"a.csv\",\"line\":7}");
    }

    @Test
    void aSamplesTextIsADataFileThatReadsBackExactly() {
        Law law = CATALOG.model("exponential(rate=1)").law();
        TestPlan plan = CATALOG.plan("type-2(n=6, m=4)");
        Sample sample = Rerun.under(plan).simulate(law, new SplittableRandom(1));
        Report report = Report.ofSample(law, plan, 1, sample);
        assertThat(printed(report, ReportFormat.CSV)).isEqualTo(report.toString());
        assertThat(recording(report.toString()).asRecorded(CATALOG).sample().observations())
                .extracting(Observation::lower)
                .isEqualTo(
                        sample.observations().stream().map(Observation::lower).toList());
    }

    @Test
    void optionsAreSpelledAsTheInterfaceAsks() {
        Report report =
                Report.ofCatalog(CATALOG).withNotices(List.of(CommonWarning.NO_FAILURES.of(Message.option("bound"))));
        assertThat(report.toString()).contains("Models (the option model)").doesNotContain("--");
        Report spelled = report.spelled(FLAGS).withPlots(List.of());
        assertThat(List.of(spelled.toString(), spelled.htmlTables(), printed(spelled, ReportFormat.LATEX)))
                .allSatisfy(text -> assertThat(text).contains("Models (FLAG model)"));
        assertThat(spelled.asJsonLine()).contains("\"message\":\"FLAG bound\",\"options\":[[{\"name\":\"bound\"");
    }
}
