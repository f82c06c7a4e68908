package io.lifetest.reports.plot;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Draws the chosen plots of one page, and numbers them. One that fails costs no other. */
public final class Plotter {
    private final PlotChoice choice;
    private final String idPrefix;
    private final List<Figure> figures = new ArrayList<>();
    private final Set<String> offered = new LinkedHashSet<>();
    private final Set<PlotOptions> answered = new HashSet<>();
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
        Offers.Taker taker = (place, kind, layout) -> take(place, kind, layout, plots.unit);
        attempt(() -> plots.source.accept(new Offers(taker, List.of(), List.of(), "", true)));
        return new Drawn(
                figures.size() > drawn ? plots.heading : "",
                List.copyOf(figures.subList(drawn, figures.size())),
                failures.stream().skip(known).toList());
    }

    /** Says which of the plots that were asked for by name the page lacks. Ask once all are drawn. */
    public List<String> missing() {
        String others = offered.isEmpty() ? "." : "; it has " + String.join(", ", offered) + ".";
        return choice.named.stream()
                .filter(options -> !answered.contains(options))
                .map(options -> "This result has no " + options.kind() + " plot" + subject(options) + others)
                .distinct()
                .toList();
    }

    private static String subject(PlotOptions options) {
        String word = options.given().get(PlotOptions.OF);
        return word.isEmpty() ? "" : " of " + Text.quote(word);
    }

    private void take(Offers place, String kind, Consumer<Plot> layout, Optional<String> unit) {
        PlotOptions usual = PlotOptions.of(Spec.parse(kind));
        List<String> words = Stream.of(place.before(), List.of(kind), place.after())
                .flatMap(List::stream)
                .toList();
        boolean exists = true;
        for (PlotOptions options : choice.named.isEmpty() && place.areUsual() ? List.of(usual) : choice.named) {
            String word = options.given().get(PlotOptions.OF);
            if (options.kind().equals(kind) && (word.isEmpty() || words.stream().anyMatch(word::equalsIgnoreCase))) {
                Plot plot = new Plot(options.given(), unit).say(place.lead());
                exists = !attempt(() -> draw(String.join("-", words), plot, layout)) || !plot.layers.isEmpty();
                answered.addAll(exists ? List.of(options) : List.of());
            }
        }
        offered.addAll(exists ? List.of(kind) : List.of());
    }

    private void draw(String words, Plot plot, Consumer<Plot> layout) {
        layout.accept(plot);
        if (!plot.layers.isEmpty()) {
            plot.finish();
            int number = figures.size() + 1;
            String name = String.format(Locale.ROOT, "%02d-%.40s", number, words.replaceAll("[^A-Za-z0-9.]+", "-"));
            String svg = Drawing.svg(plot, "plot" + idPrefix + number + "-");
            figures.add(new Figure(name.replaceFirst("-$", ""), plot, svg));
        }
    }

    /** Returns whether it went well. Java reports missing fonts in several ways, which differ from the first attempt to the next. */
    private boolean attempt(Runnable drawing) {
        try {
            drawing.run();
            return true;
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (InputException unsuitable) {
            failures.add("A plot was left out. " + unsuitable.getMessage());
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
        return false;
    }
}
