package io.lifetest.reports.plot;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Draws the chosen plots of one page, and numbers them. One that fails costs no other. */
public final class Plotter {
    private final PlotChoice choice;
    private final String idPrefix;
    private final List<Figure> figures = new ArrayList<>();
    private final Set<String> failures = new LinkedHashSet<>();

    /**
     * What came of some plots.
     *
     * @param heading that of a section for them; it is empty if they need none, or none was drawn
     * @param failures the reasons, not given before, why some were left out
     */
    public record Drawn(String heading, List<Figure> figures, List<String> failures) {}

    /** Takes what keeps its figures' ids apart from those of another page. */
    public Plotter(PlotChoice choice, String idPrefix) {
        this.choice = choice;
        this.idPrefix = idPrefix;
    }

    public Drawn draw(Plots plots) {
        int known = failures.size();
        int drawn = figures.size();
        attempt(() -> plots.offerTo(group -> attempt(() -> group.get().stream()
                .filter(plot -> choice.takes(plot.name()))
                .forEach(plot -> attempt(() -> draw(plot))))));
        return new Drawn(
                figures.size() > drawn ? plots.heading() : "",
                List.copyOf(figures.subList(drawn, figures.size())),
                failures.stream().skip(known).toList());
    }

    /** Says which of the plots that were asked for by name the page lacks. Ask once all are drawn. */
    public List<String> missing() {
        return choice.names().stream()
                .filter(name ->
                        figures.stream().noneMatch(figure -> figure.name().contains(name)))
                .map(name -> "This result has no " + name + " plot.")
                .toList();
    }

    private void draw(Plot plot) {
        int number = figures.size() + 1;
        String name =
                String.format(Locale.ROOT, "%02d-%.40s", number, plot.name().replaceAll("[^A-Za-z0-9.]+", "-"));
        figures.add(new Figure(name.replaceFirst("-$", ""), plot, plot.svg(idPrefix + number)));
    }

    /** Java reports missing fonts in several ways, which differ from the first attempt to the next. */
    private void attempt(Runnable drawing) {
        try {
            drawing.run();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException | LinkageError | InternalError | OutOfMemoryError failure) {
            boolean fontless = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                    .flatMap(cause -> Stream.concat(
                            Stream.of(cause.toString()),
                            Stream.of(cause.getStackTrace()).map(String::valueOf)))
                    .anyMatch(text -> text.matches("(?s).*(sun\\.font|sun\\.awt|libawt|libfont).*")
                            || (failure instanceof LinkageError
                                    && text.matches("(?s).*(java\\.awt|org\\.jfree|reports\\.plot).*")));
            failures.add(
                    fontless
                            ? "The plots were left out, since they need Java's font libraries and one font; install fontconfig and a font."
                            : "A plot was left out, since drawing it failed (" + failure + "); the results stand.");
        }
    }
}
