package io.lifetest.inference.bayes.posterior;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Warning;
import io.lifetest.numerics.search.GlobalSearch;
import io.lifetest.numerics.search.Summit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A posterior that can be sampled, with its modes.
 *
 * @param modes the highest first
 * @param knownRidges those of the only mode, if the search walked them
 */
public record PosteriorModes(Posterior posterior, List<Mode> modes, List<Ridge> knownRidges) {
    /** A mode this far below the best holds no mass worth having. */
    private static final double VALLEY = 14;

    private static final int MOST_MODES = 6;

    /** Finds the modes and checks that the posterior is proper. Gives nothing, and warns why, if it cannot be sampled. */
    public static Optional<PosteriorModes> explore(Posterior posterior, Consumer<Warning> warnings) {
        List<double[]> starts = posterior.starts();
        if (starts.isEmpty()) {
            warnings.accept(CommonWarning.NOT_CONVERGED.of(
                    "No parameter values were found at which both the data and the priors are"
                            + " possible. Check the priors, the fixed values and the unit of time."));
            return Optional.empty();
        }
        GlobalSearch ascents = GlobalSearch.ofAscents(posterior, starts, VALLEY);
        return ascents.agreedPeak()
                .flatMap(peak -> asOnlyMode(posterior, peak))
                .or(() -> amongSummits(posterior, ascents.explore(), warnings));
    }

    /** Importance sampling needs the ridges anyway, and where they only fall the search's own walks would add nothing. */
    private static Optional<PosteriorModes> asOnlyMode(Posterior posterior, Summit peak) {
        if (!posterior.isSurelyProper() || !IntStream.range(0, posterior.size()).allMatch(posterior::isWorthScanning)) {
            return Optional.empty();
        }
        Mode mode = Mode.at(posterior, peak);
        List<Ridge> ridges = Ridge.allFrom(mode, posterior, peak.value() - VALLEY);
        return ridges.stream().allMatch(Ridge::fallsThroughout)
                ? Optional.of(new PosteriorModes(posterior, List.of(mode), ridges))
                : Optional.empty();
    }

    private static Optional<PosteriorModes> amongSummits(
            Posterior posterior, GlobalSearch search, Consumer<Warning> warnings) {
        List<Mode> modes = modes(posterior, search.summits());
        boolean runsOff = search.summits().stream()
                .anyMatch(s -> s.kind() != Summit.Kind.PEAK && s.kind() != Summit.Kind.UNRESOLVED);
        if (modes.isEmpty() && !runsOff) {
            modes = List.of(Mode.at(posterior, search.best()));
        }
        if (posterior.isSurelyProper() && !runsOff) {
            return Optional.of(new PosteriorModes(posterior, modes, List.of()));
        }
        Propriety propriety = new Propriety(posterior, warnings);
        if (modes.isEmpty()) {
            propriety.reportNoMode(search.best());
            return Optional.empty();
        }
        List<Mode> found = modes;
        return propriety
                .confine(found.get(0))
                .map(proper -> new PosteriorModes(
                        proper,
                        found.stream()
                                .filter(mode ->
                                        Double.isFinite(proper.value(mode.top().point())))
                                .toList(),
                        List.of()));
    }

    /** Returns a mode's ridges, which reach at least as low as a floor within the valley. */
    public List<Ridge> ridges(Mode mode, double floor) {
        return knownRidges.isEmpty() ? Ridge.allFrom(mode, posterior, floor) : knownRidges;
    }

    public boolean hasRivalModes() {
        return modes.size() > 1
                && modes.get(1).top().value() > modes.get(0).top().value() - 3;
    }

    private static List<Mode> modes(Posterior posterior, List<Summit> summits) {
        List<Mode> modes = new ArrayList<>();
        summits.stream()
                .filter(summit -> summit.kind() == Summit.Kind.PEAK)
                .sorted(Comparator.comparingDouble(summit -> -summit.value()))
                .forEachOrdered(summit -> {
                    boolean matters = modes.isEmpty()
                            || summit.value() > modes.get(0).top().value() - VALLEY;
                    if (matters
                            && modes.size() < MOST_MODES
                            && modes.stream().noneMatch(mode -> mode.holds(summit.point()))) {
                        modes.add(Mode.at(posterior, summit));
                    }
                });
        return modes;
    }
}
