package io.lifetest.reports;

import io.lifetest.api.Spelling;
import io.lifetest.reports.format.HtmlDocument;
import io.lifetest.reports.format.LatexDocument;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.plot.Figure;
import io.lifetest.reports.plot.PlotJson;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A report with its plots drawn. The page has no script and loads nothing. */
@API(status = API.Status.EXPERIMENTAL)
public final class HtmlPage {
    private final Page page;
    private final Spelling spelling;

    /** A plot as SVG, with a name that is safe and unique as a file's. */
    public record Svg(String fileName, String markup) {}

    HtmlPage(Page page, Spelling spelling) {
        this.spelling = spelling;
        this.page = page;
    }

    /** Prints the page, ending with the command that reproduces it if there is one. */
    public void print(PrintWriter out, String title, Optional<String> command) {
        HtmlDocument.print(out, title, HtmlDocument.body(Optional.empty(), page, spelling), command);
    }

    public List<Svg> plots() {
        return page.figures().stream()
                .map(figure -> new Svg(figure.name() + ".svg", figure.svg()))
                .toList();
    }

    /** Returns the plots as PNG images, which pdfLaTeX includes, under names that are safe and unique as files'. */
    public Map<String, byte[]> images() {
        return page.figures().stream().collect(Collectors.toMap(LatexDocument::imageName, Figure::png));
    }

    /** Returns one object with the {@code failures} and the {@code figures}, each as SVG and as the numbers of its layers. */
    public String plotsAsJsonLine() {
        return PlotJson.line(page.figures(), plotFailures());
    }

    /** Says why plots are missing, if any are. The page says so too. */
    public List<String> plotFailures() {
        return page.plotFailures();
    }
}
