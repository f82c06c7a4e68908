package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles what the commands write with pdfLaTeX, which must be installed. */
class LatexCheck {
    @TempDir
    Path folder;

    private void compile(Path file) throws IOException, InterruptedException {
        Path log = folder.resolve("console.txt");
        Process latex = new ProcessBuilder(
                        "pdflatex", "-interaction=nonstopmode", "-halt-on-error", String.valueOf(file.getFileName()))
                .directory(file.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        int status = latex.waitFor();
        assertThat(status)
                .as(Files.readString(log, StandardCharsets.ISO_8859_1))
                .isZero();
    }

    @Test
    void aPaper() throws IOException, InterruptedException {
        assertThat(Run.of(
                                "paper",
                                SmallPaper.writeIn(folder, SmallPaper.TEXT).toString(),
                                "--into",
                                folder.resolve("out").toString())
                        .status())
                .isZero();
        compile(folder.resolve("out/paper.tex"));
    }

    @Test
    void everyOtherCommand() throws IOException, InterruptedException {
        SmallPaper.writeIn(folder, "");
        Path causes = Files.writeString(
                folder.resolve("causes.csv"), "time,why\n3,Öl & 100%\n5,温_$\n6,Öl & 100%\n8,温_$\n9,0\n");
        List<String> commands = List.of(
                "fit;" + causes + "; --model; exponential; --causes; why; --plots;" + folder + "; --png",
                "compare; ../examples/pumps.csv; --model; fwd; --model; nh; --replicates; 0",
                "predict; ../examples/pumps.csv; --model; fwd; --predictor; plug-in",
                "study;" + folder.resolve("study.toml"),
                "plan; --model; weibull; --params; shape=2,scale=100; --n; 8; --m; 4",
                "dist; --model; nh; --params; alpha=[1, 2], lambda=1; --at; 1e-9,2",
                "sample; --model; weibull; --params; shape=2,scale=1; --scheme; interval-1(n=9, T=[1, 2])",
                "censor; ../examples/components.csv; --scheme; progressive-2(R=[5, 0^14])",
                "check; --model; weibull",
                "list");
        StringBuilder body = new StringBuilder("\\includegraphics{01-test.png}\n");
        for (int i = 0; i < commands.size(); i++) {
            String stem = "; --out;" + folder.resolve("part" + i);
            Run run = Run.line(commands.get(i) + stem + ".tex" + stem + ".md" + stem + ".csv");
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(Files.readAllLines(folder.resolve("part" + i + ".csv"))).hasSizeGreaterThan(1);
            body.append("\\input{part").append(i).append("}\\clearpage\n");
        }
        compile(Files.writeString(
                folder.resolve("all.tex"),
                "\\documentclass{article}\\usepackage{booktabs,longtable,graphicx}\\begin{document}\n" + body
                        + "\\end{document}\n"));
    }
}
