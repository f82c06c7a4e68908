package io.lifetest.support.search;

import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Profiles;
import io.lifetest.numerics.search.Summit;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import io.lifetest.support.objective.SearchSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Maximises an objective a factor at a time. Each then takes its own quickest route, and one that has no
 * estimate costs the others nothing.
 */
final class FactorSearch {
    /** From the best outcome to the worst; the whole is as bad as its worst factor. */
    private static final List<Summit.Kind> OUTCOMES = List.of(
            Summit.Kind.PEAK,
            Summit.Kind.PLATEAU,
            Summit.Kind.SPIKE,
            Summit.Kind.FLAT,
            Summit.Kind.OUT_OF_RANGE,
            Summit.Kind.UNRESOLVED);

    private FactorSearch() {}

    static Optimum of(ParametricObjective objective, List<Hints.Factor> factors) {
        List<Factors.Solved> solved = factors.stream()
                .flatMap(factor ->
                        factor.objective().map(own -> new Factors.Solved(factor, Optimum.search(own))).stream())
                .toList();
        boolean hasAny = solved.stream().anyMatch(part -> part.optimum().hasEstimate());
        Factors all = new Factors(
                solved.stream()
                        .filter(part -> part.optimum().hasEstimate() || !hasAny)
                        .toList(),
                solved.stream()
                        .filter(part -> !part.optimum().hasEstimate() && hasAny)
                        .toList(),
                factors.stream().filter(factor -> factor.objective().isEmpty()).toList());
        ParametricObjective whole =
                all.setAside().isEmpty() ? objective : objective.hints().without(all.setAside());
        // A factor's point keeps its meaning only if its thresholds fold at the same times.
        for (Factors.Solved part : all.fitted()) {
            SearchSpace own = part.optimum().space();
            for (int axis : own.thresholdAxes()) {
                whole = own.parameter(axis).isUpperThreshold()
                        ? whole
                        : whole.foldedAt(part.axesIn(whole.space())[axis], own.limit(axis));
            }
        }
        return joined(whole, all);
    }

    private static Optimum joined(ParametricObjective objective, Factors factors) {
        SearchSpace space = objective.space();
        double[] point = new double[space.size()];
        double[] approach = new double[space.size()];
        double value = 0;
        Summit.Kind kind = OUTCOMES.get(0);
        for (Factors.Solved part : factors.fitted()) {
            Summit own = part.optimum().summit();
            point = part.placed(own.point(), point, space);
            approach = part.placed(own.approach(), approach, space);
            value += own.value();
            kind = OUTCOMES.indexOf(own.kind()) > OUTCOMES.indexOf(kind) ? own.kind() : kind;
        }
        Summit top = new Summit(kind, point, value, approach);
        List<Summit> others = new ArrayList<>();
        List<Summit> tails = new ArrayList<>();
        List<Climb> points = new ArrayList<>();
        boolean hasOnePeak = true;
        for (Factors.Solved part : factors.fitted()) {
            Optimum own = part.optimum();
            double rest = value - own.summit().value();
            UnaryOperator<Summit> whole = other -> new Summit(
                    other.kind(),
                    part.placed(other.point(), top.point(), space),
                    rest + other.value(),
                    part.placed(other.approach(), top.point(), space));
            own.others().stream().map(whole).forEach(others::add);
            own.profiles().tails().stream().map(whole).forEach(tails::add);
            own.profiles()
                    .points()
                    .forEach(seen -> points.add(new Climb(
                            part.placed(seen.point(), top.point(), space), rest + seen.value(), seen.ending())));
            hasOnePeak &= own.profiles().equals(Profiles.OF_ONLY_PEAK);
        }
        return new Optimum(objective, top, others, new Profiles(points, tails, hasOnePeak), factors);
    }
}
