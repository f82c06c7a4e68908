package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import io.lifetest.reports.plot.Figure;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.plot.Plotter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A report as headings, paragraphs, tables and plots, from which each kind of document is written. */
public final class Page {
    sealed interface Block {}

    enum Role {
        SECTION,
        NOTE,
        WARNING,
        PREFORMATTED
    }

    record Words(Role role, String text) implements Block {}

    /** Without titles, it holds names and their values. */
    record Grid(Table table, boolean hasTitles) implements Block {}

    record Figures(List<Figure> figures) implements Block {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<String> plotFailures = new ArrayList<>();
    private final Optional<Plotter> plotter;

    /** Takes nothing for a plotter if no plot is to be drawn. */
    public Page(Content report, List<Warning> notices, Optional<Plotter> plotter) {
        this.plotter = plotter;
        warnings(notices);
        include(report);
        plotter.ifPresent(own -> leftOut(own.missing()));
    }

    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    /** Says why plots are missing, if any are. */
    public List<String> plotFailures() {
        return List.copyOf(plotFailures);
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Adds a report, its warnings first. */
    void include(Content report) {
        warnings(report.warnings());
        report.fill(this);
    }

    Page section(String title) {
        return add(new Words(Role.SECTION, title));
    }

    Page preformatted(String text) {
        return add(new Words(Role.PREFORMATTED, text));
    }

    Page note(String text) {
        return add(new Words(Role.NOTE, text));
    }

    /** Adds a table of names and values. */
    Page facts(Table table) {
        return add(new Grid(table, false));
    }

    /** Adds a table whose first row names its columns. */
    Page table(Table table) {
        return add(new Grid(table, true));
    }

    /** Adds the plots that can be drawn, and a warning for each reason why others cannot. */
    Page plots(Plots plots) {
        plotter.map(own -> own.draw(plots)).ifPresent(drawn -> {
            if (!drawn.heading().isEmpty()) {
                section(drawn.heading());
            }
            figures.addAll(drawn.figures());
            add(new Figures(drawn.figures()));
            leftOut(drawn.failures());
        });
        return this;
    }

    private void leftOut(List<String> reasons) {
        plotFailures.addAll(reasons);
        reasons.forEach(reason -> add(new Words(Role.WARNING, reason)));
    }

    private void warnings(List<Warning> warnings) {
        warnings.forEach(warning -> add(new Words(Role.WARNING, warning.message())));
    }

    private Page add(Block block) {
        blocks.add(block);
        return this;
    }
}
