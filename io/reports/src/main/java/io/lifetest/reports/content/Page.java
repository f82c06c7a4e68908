package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import io.lifetest.reports.plot.Plot;
import io.lifetest.reports.plot.PlotSink;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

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

    /** A plot that has been drawn, with a name that is safe and unique as a file's. */
    public record Figure(String name, Plot plot, String svg) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final Set<String> plotFailures = new LinkedHashSet<>();
    private final Optional<String> plotPrefix;

    /** Takes what keeps its plots' ids apart from another page's, or nothing if no plot is to be drawn. */
    public Page(Content report, List<Warning> notices, Optional<String> plotPrefix) {
        this.plotPrefix = plotPrefix;
        warnings(notices);
        include(report);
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
    Page plots(Consumer<PlotSink> source) {
        if (plotPrefix.isPresent()) {
            int knownFailures = plotFailures.size();
            int drawn = figures.size();
            attempt(() ->
                    source.accept(group -> attempt(() -> group.get().forEach(plot -> attempt(() -> draw(plot))))));
            add(new Figures(List.copyOf(figures.subList(drawn, figures.size()))));
            plotFailures().stream().skip(knownFailures).forEach(failure -> add(new Words(Role.WARNING, failure)));
        }
        return this;
    }

    private void draw(Plot plot) {
        int number = figures.size() + 1;
        String name =
                String.format(Locale.ROOT, "%02d-%.40s", number, plot.name().replaceAll("[^A-Za-z0-9.]+", "-"));
        figures.add(new Figure(name.replaceFirst("-$", ""), plot, plot.svg(plotPrefix.orElseThrow() + number)));
    }

    /** Java reports missing fonts in several ways, which differ from the first attempt to the next. */
    private void attempt(Runnable drawing) {
        try {
            drawing.run();
        } catch (RuntimeException | LinkageError | InternalError | OutOfMemoryError failure) {
            boolean fontless = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .flatMap(cause -> Stream.concat(
                            Stream.of(cause.toString()),
                            Stream.of(cause.getStackTrace()).map(String::valueOf)))
                    .anyMatch(text -> text.matches("(?s).*(sun\\.font|sun\\.awt|libawt|libfont).*")
                            || (failure instanceof LinkageError
                                    && text.matches("(?s).*(java\\.awt|org\\.jfree|reports\\.plot).*")));
            plotFailures.add(
                    fontless
                            ? "The plots were left out, since they need Java's font libraries and one font; install fontconfig and a font."
                            : "A plot was left out, since drawing it failed (" + failure + "); the results stand.");
        }
    }

    private void warnings(List<Warning> warnings) {
        warnings.forEach(warning -> add(new Words(Role.WARNING, warning.message())));
    }

    private Page add(Block block) {
        blocks.add(block);
        return this;
    }
}
