package io.lifetest.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.model.Model;
import io.lifetest.data.DataFile;
import io.lifetest.data.DataSet;
import io.lifetest.simulation.Figure;
import io.lifetest.simulation.Measure;
import io.lifetest.simulation.PlanAdvice;
import io.lifetest.simulation.Planner;
import io.lifetest.simulation.SimulationStudy;
import io.lifetest.simulation.StudyResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole way from a file to a report, through exported types alone. */
class LibraryTest {
    private static final Catalog CATALOG = Catalog.load();
    private static final DataSet FANS =
            DataFile.at(Path.of("../../examples/fans.csv")).read().asRecorded(CATALOG);

    @TempDir
    Path folder;

    private static Report fit(String model, String method) {
        return Report.ofFit(FANS, CATALOG.method(method).fit(FANS.request(CATALOG.model(model))), method, CATALOG);
    }

    private JsonNode json(Report report) throws IOException {
        report.save(folder.resolve("report.json"));
        return new ObjectMapper().readTree(folder.resolve("report.json").toFile());
    }

    @Test
    void aPageHasItsWarningsFirstAndThenItsTablesAndPlots() {
        fit("weibull", "ml")
                .withNotices(List.of(new Warning("notice", "Mind <this>.")))
                .save(folder.resolve("fit.HTML"));
        assertThat(folder.resolve("fit.HTML"))
                .content()
                .containsSubsequence("Mind &lt;this&gt;.", "<table", "12 failures", "<svg");
    }

    /** R's vcov(survreg(Surv(hours, status) ~ 1, genfan, dist = "lognormal")), with log sigma taken back to sigma. */
    @Test
    void aFitsJsonHasItsCovariance() throws IOException {
        JsonNode covariance = json(fit("lognormal", "ml")).get("covariance");
        assertThat(covariance.at("/mu/mu").asDouble()).isCloseTo(0.271540793, withinPercentage(1e-3));
        assertThat(covariance.at("/mu/sigma").asDouble()).isCloseTo(0.16795928, withinPercentage(1e-3));
        assertThat(covariance.at("/sigma/sigma").asDouble()).isCloseTo(0.151521072, withinPercentage(1e-3));
        assertThat(json(fit("weibull(shape=1, scale=9000)", "ml"))
                        .get("covariance")
                        .isNull())
                .isTrue();
    }

    @Test
    void anotherEstimatorGetsItsPlotsToo() {
        HtmlPage page = fit("weibull", "mps").draw();
        assertThat(page.plotFailures()).isEmpty();
        assertThat(page.plots())
                .extracting(HtmlPage.Svg::fileName)
                .contains("06-profile-shape.svg", "07-profile-scale.svg");
    }

    /** The estimate of an exponential rate from m failures has the mean m/(m - 1) times the truth. */
    @Test
    void aStudyRunsAndIsSavedInEveryFormat() throws IOException {
        Path file = Files.writeString(
                folder.resolve("study.toml"),
                "model = 'exponential'\ntruth = { rate = 2 }\nschemes = ['type-2(n=9, m=5)']\nreplications = 500");
        StudyResult result = SimulationStudy.read(file, CATALOG).run();
        Figure mean = result.rows().get(0).get(Measure.MEAN);
        assertThat(Math.abs(mean.value() - 2.5)).isLessThan(4 * mean.error());
        for (String ending : List.of("csv", "md", "tex", "json", "html", "txt")) {
            Report.ofStudy(result).save(folder.resolve("out." + ending));
            assertThat(folder.resolve("out." + ending)).content().contains("exponential", "rate");
        }
    }

    /** An exponential rate from m failures has the relative standard error 1/√m, so a quarter needs 16. */
    @Test
    void aTestIsPlanned() throws IOException {
        Model model = CATALOG.model("exponential");
        PlanAdvice advice = Planner.of(CATALOG, model, model.fix("rate", 2).law(), List.of())
                .smallestTest(0.2501, OptionalInt.empty(), OptionalInt.empty(), 1);
        assertThat(advice.failures().orElseThrow().value()).isCloseTo(16, withinPercentage(1e-6));
        assertThat(advice.precision().get(0).standardError().orElseThrow()).isCloseTo(0.5, withinPercentage(1e-3));
        assertThat(json(Report.ofPlan(advice)).get("units").asInt()).isEqualTo(16);
    }

    @Test
    void anUnknownFormIsRefusedAndCostsNoFile() throws IOException {
        Path table = Files.writeString(folder.resolve("fit.doc"), "old");
        assertThatThrownBy(() -> fit("exponential", "ml").save(table)).hasMessageContaining("does not name a format");
        assertThat(table).hasContent("old");
    }

    @Test
    void aReportIsNotSavedOverItsOwnData(@TempDir Path place) throws IOException {
        Path file = Files.writeString(place.resolve("fans.csv"), "time\n3\n5\n");
        Catalog catalog = Catalog.load();
        DataSet data = DataFile.at(file).read().asRecorded(catalog);
        Report report =
                Report.ofFit(data, catalog.method("ml").fit(data.request(catalog.model("exponential"))), "ml", catalog);

        assertThatThrownBy(() -> report.save(file)).hasMessageContaining("is an input");
        assertThat(file).hasContent("time\n3\n5\n");
    }
}
