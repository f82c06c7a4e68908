package io.lifetest.reports;

import io.lifetest.reports.content.Page;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** A report with its plots drawn. The page has no script and loads nothing. */
@API(status = API.Status.EXPERIMENTAL)
public final class HtmlPage {
    private final Page page;

    /** A plot as SVG, with a name that is safe and unique as a file's. */
    public record Svg(String fileName, String markup) {}

    HtmlPage(Page page) {
        this.page = page;
    }

    /** Prints the page, ending with the command that reproduces it if there is one. */
    public void print(PrintWriter out, String title, Optional<String> command) {
        page.print(out, title, command);
    }

    public List<Svg> plots() {
        return page.plots();
    }

    /** Says why plots are missing, if any are. The page says so too. */
    public List<String> plotFailures() {
        return page.plotFailures();
    }
}
