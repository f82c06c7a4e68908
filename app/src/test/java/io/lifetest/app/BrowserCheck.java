package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens each kind of page in Chromium, offline. It runs only when named, as .ci/run does, so that the build needs no browser. */
class BrowserCheck {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("io.lifetest.app.ReportTest#commands")
    void thePageOpensAndPrints(String command) throws Exception {
        Path page = folder.resolve("page.html");
        Path pdf = folder.resolve("page.pdf");
        Run.line(command + "; --report; " + page);
        Run opened = chromium(page, "--dump-dom");
        assertThat(opened.out().split("</svg><figcaption>", -1))
                .hasSameSizeAs(Files.readString(page).split("<figure>", -1))
                .hasSizeGreaterThan(1);
        assertThat(opened.err()).doesNotContain("CONSOLE");
        chromium(page, "--print-to-pdf=" + pdf);
        assertThat(Files.size(pdf)).isGreaterThan(10_000);
    }

    private Run chromium(Path page, String action) throws IOException, InterruptedException {
        return Packaged.run(
                Map.of(),
                List.of(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--enable-logging=stderr",
                        "--user-data-dir=" + Path.of("target/chromium").toAbsolutePath(),
                        action,
                        page.toUri().toString()));
    }
}
