package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReportTest {
    static final List<String> COMMANDS = List.of(
            "fit; ../examples/pumps.csv; --model; nh",
            "fit; ../examples/cracks.csv; --model; weibull; --method; gibbs(draws=2000)",
            "compare; ../examples/fans.csv; --replicates; 0; --model; weibull; --model; lognormal",
            "predict; ../examples/pumps.csv; --model; fwd; --predictor; plug-in",
            "study; src/test/resources/release-1/format-1.toml",
            "plan; --model; weibull; --params; shape=2,scale=1; --n; 12; --m; 5");

    @TempDir
    Path folder;

    static List<String> commands() {
        return COMMANDS;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyPageStandsAloneAndEndsWithItsCommand(String command) throws Exception {
        Run run = Run.line(
                command + "; --report; " + folder.resolve("page.html") + "; --plots; " + folder.resolve("plots"));
        assertThat(run.status()).as(run.err()).isZero();
        String page = Files.readString(folder.resolve("page.html"));
        assertThat(page)
                .contains("<svg", "<table")
                .doesNotContain("<script", "src=", "href=", "NaN")
                .containsPattern("<pre>lifetest " + command.split(";", 2)[0] + " [^<]*</pre>\\s*</body>");
        try (Stream<Path> plots = Files.list(folder.resolve("plots"))) {
            List<Path> files = plots.toList();
            assertThat(files).hasSize(page.split("<figure>", -1).length - 1);
            for (Path file : files) {
                assertThat(DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(file.toFile())
                                .getDocumentElement()
                                .getTagName())
                        .isEqualTo("svg");
            }
        }
    }

    @Test
    void warningsComeBeforeTheFigures() throws IOException {
        Path data = Files.writeString(folder.resolve("data.csv"), "time,rig\n1,a\n3,b\n");
        Run.line("fit; " + data + "; --model; exponential; --report; " + folder.resolve("page.html"));
        String page = Files.readString(folder.resolve("page.html"));
        assertThat(page.lastIndexOf("class=\"warning\"")).isPositive().isLessThan(page.indexOf("<table"));
    }

    @Test
    void ticksOfSmallNumbersKeepTheirDigits() {
        Run.line("fit; ../examples/fans.csv; --model; lognormal; --plots; " + folder);
        assertThat(folder.resolve("04-hazard.svg")).content().contains(">0.00002<", ">10000<");
    }

    @Test
    void usersTextStaysTextAndAnInputIsNeverReplaced() throws IOException {
        String rows = "rig,time,<i>\n<script>x</script>,1,a\n<script>x</script>,3,b\n";
        Path data = Files.writeString(folder.resolve("data.csv"), rows);
        Path page = folder.resolve("page.html");
        Run.line("fit; " + data + "; --model; exponential; --by; rig; --report; " + page);
        assertThat(page).content().contains("&lt;script&gt;x", "&lt;i&gt;").doesNotContain("<script", "<i>");
        assertThat(Run.line("fit; " + data + "; --model; exponential; --report; " + data)
                        .err())
                .contains("is an input");
        assertThat(data).hasContent(rows);
    }

    @Test
    void aFormulaInLatexEndsWhereTheModelDoes() {
        Path latex = folder.resolve("fit.tex");

        Run.line("fit; ../examples/pumps.csv; --model; cdf: 1 - exp(-(x/s)^k); --out; " + latex);

        assertThat(latex)
                .content()
                .contains(
                        "Model & $F(x)=1-\\exp\\bigl(-\\bigl(\\frac{x}{s}\\bigr)^{k}\\bigr)$ \\\\",
                        "& A formula in s, k");
    }
}
