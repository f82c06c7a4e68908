package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.reports.Paper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperCommandTest {
    @TempDir
    Path folder;

    private Run paper(Path file, String into) {
        return Run.of("paper", file.toString(), "--into", folder.resolve(into).toString(), "--json");
    }

    @Test
    void onlyWhatChangedIsRedoneAndTheFolderReproducesItself() throws IOException {
        assertThat(paper(SmallPaper.writeIn(folder, SmallPaper.TEXT), "out")
                        .json()
                        .at("/study")
                        .asText())
                .isEqualTo("written");
        assertThat(Files.readString(folder.resolve("out/paper.html")))
                .contains("Ölpumpe №2", "P-P plot", "total time on test", "Joint likelihood regions")
                .doesNotContain("was left out");
        Files.delete(folder.resolve("out/parts/properties/01-density.png"));
        JsonNode again = paper(
                        SmallPaper.writeIn(folder, SmallPaper.TEXT.replace("[\"exponential\"]", "[\"lognormal\"]")),
                        "out")
                .json();
        assertThat(Stream.of("properties", "olpumpe-no2-comparison", "olpumpe-no2-estimates", "study")
                        .map(part -> again.get(part).asText()))
                .containsExactly("written", "written", "kept", "kept");
        assertThat(paper(folder.resolve("out/settings.toml"), "copy").status()).isZero();
        assertThat(folder.resolve("copy/parts/olpumpe-no2-estimates/table.csv"))
                .hasSameTextualContentAs(folder.resolve("out/parts/olpumpe-no2-estimates/table.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "wald"          | "walled"                                | estimators[1]: Unknown interval
            interval = "wald" | fix = { shap = 1 }                    | estimators[1].fix: Unknown
            ["exponential"] | ["exponental"]                          | rivals[1]
            name = "Ölpumpe №2" | censor = ["type-2(n=9, m=3)"]       | data[1].censor[1]
            name = "Ölpumpe №2" | targets = ["censored"]              | No unit was withdrawn
            "study.toml"    | "none.toml"                             | no such file
            """)
    void aSlipStopsItBeforeAnyWork(String right, String wrong, String message) throws IOException {
        Run run = paper(SmallPaper.writeIn(folder, SmallPaper.TEXT.replace(right, wrong)), "out");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aRefusalsCodesCanBeGivenInThePaper() throws IOException {
        Files.writeString(folder.resolve("data.csv"), "hours,remark\n3,crack\n5,leak\n9,no failure\n");
        Path file = Files.writeString(folder.resolve("paper.toml"), """
                model = "exponential"
                [[data]]
                file = "data.csv"
                columns = ["status=remark"]
                censored-codes = ["no failure"]
                """);
        assertThat(paper(file, "out").status()).isZero();
        assertThat(Files.readString(folder.resolve("out/paper.html"))).contains("3 units, 2 failures");
    }

    @Test
    void everyExampleIsValid() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples/papers"))) {
            Catalog catalog = Catalog.load();
            assertThat(files.filter(file -> file.toString().matches(".*(?<!-study)\\.toml"))
                            .map(file -> Paper.read(file, catalog, study -> study)))
                    .hasSize(6);
        }
    }

    /** One failure for each 38 hours, with the standard error of eight failures. */
    @Test
    void aFitsCsvHasEveryDigitAndIsNeverAnInput() throws IOException {
        SmallPaper.writeIn(folder, "");
        String data = folder.resolve("da ta_%.csv").toString();
        Path csv = folder.resolve("fit.csv");
        Run.of("fit", data, "--model", "exponential", "--out", csv.toString());
        List<String> lines = Files.readAllLines(csv);
        assertThat(lines.get(0)).isEqualTo("table,name,estimate,standardError,lower,upper,fixed");
        assertThat(Double.parseDouble(lines.get(1).split(",", -1)[3]))
                .isCloseTo(1 / 38.0 / Math.sqrt(8), within(1e-11));
        assertThat(Run.of("fit", data, "--model", "exponential", "--out", data).err())
                .contains("This is an input");
    }

    @Test
    void censoredDataReadBack() throws IOException {
        String scheme = "progressive-2(R=[5, 0^14])";
        Path drawn = Files.writeString(
                folder.resolve("drawn.csv"),
                Run.of("censor", "../examples/components.csv", "--scheme", scheme, "--seed", "1")
                        .out());
        assertThat(Run.of("fit", drawn.toString(), "--model", "weibull", "--scheme", scheme, "--json")
                        .json()
                        .at("/data/withdrawn")
                        .asInt())
                .isEqualTo(5);
    }
}
