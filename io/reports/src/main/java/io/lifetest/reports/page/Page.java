package io.lifetest.reports.page;

import io.lifetest.api.Warning;
import io.lifetest.reports.plot.Figure;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.plot.Plotter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A result laid out once, as blocks of typed cells. Each format is a {@link Renderer} of it. */
public final class Page {
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Consumer<Renderer>> blocks = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<String> plotFailures = new ArrayList<>();
    private final Optional<Plotter> plotter;

    /** Takes nothing for a plotter if no plot is to be drawn. */
    public Page(Optional<Plotter> plotter) {
        this.plotter = plotter;
    }

    /** Adds warnings about the whole, which each format puts where its readers will see them. */
    public Page warn(List<Warning> more) {
        warnings.addAll(more);
        return this;
    }

    public Page section(Object... pieces) {
        return add(renderer -> renderer.section(Cell.of(pieces)));
    }

    /** Adds facts, if there are any. The same holds for the rows of a table, and for notes. */
    public Page facts(Facts facts) {
        return facts.lines().isEmpty() ? this : add(renderer -> renderer.facts(facts));
    }

    public Page table(Table table) {
        return table.rows().isEmpty() ? this : add(renderer -> renderer.table(table));
    }

    public Page panels(Cell caption, List<Table.Panel> panels) {
        return panels.isEmpty() ? this : add(renderer -> renderer.panels(caption, panels));
    }

    public Page notes(List<Cell> paragraphs) {
        return paragraphs.isEmpty() ? this : add(renderer -> renderer.notes(paragraphs));
    }

    public Page note(Object... pieces) {
        return notes(List.of(Cell.of(pieces)));
    }

    public Page verbatim(String text) {
        return add(renderer -> renderer.verbatim(text.lines().toList()));
    }

    /** Adds the page of the group in which a column has one value. */
    public Page group(String column, String value, Consumer<Page> layout) {
        Page own = new Page(plotter);
        layout.accept(own);
        figures.addAll(own.figures);
        plotFailures.addAll(own.plotFailures);
        return add(renderer -> renderer.group(column, value, own));
    }

    /** Adds the plots that can be drawn, and a warning for each reason why others cannot. */
    public Page plots(Plots plots) {
        plotter.map(own -> own.draw(plots)).ifPresent(drawn -> {
            figures.addAll(drawn.figures());
            add(renderer -> renderer.figures(drawn.heading(), drawn.figures()));
            leftOut(drawn.failures());
        });
        return this;
    }

    /** Adds facts that only explain the plots. */
    public Page plotKey(Facts key) {
        return plotter.isPresent() ? facts(key) : this;
    }

    /** Says why plots are missing. */
    public Page leftOut(List<String> reasons) {
        plotFailures.addAll(reasons);
        reasons.forEach(reason -> add(renderer -> renderer.warning(Cell.of(reason))));
        return this;
    }

    public List<Figure> figures() {
        return List.copyOf(figures);
    }

    public List<String> plotFailures() {
        return List.copyOf(plotFailures);
    }

    public void showWarnings(Renderer renderer) {
        warnings.forEach(warning -> renderer.warning(Cell.of(warning.text())));
    }

    public void showBlocks(Renderer renderer) {
        blocks.forEach(block -> block.accept(renderer));
    }

    private Page add(Consumer<Renderer> block) {
        blocks.add(block);
        return this;
    }
}
