package io.lifetest.support.estimation;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Model;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Profiles;
import io.lifetest.numerics.search.Summit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Maximises a likelihood of competing causes a factor at a time. Each then takes its own family's quickest route, and one that has no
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

    /** Gives nothing unless the surface is a likelihood that factorises. */
    static Optional<Optimum> of(CriterionSurface surface) {
        Model model = surface.space().model();
        if (!surface.isLikelihood()
                || surface.sample().has(DataFeature.CUTOFFS)
                || !(model.family() instanceof CompetingCauses family)) {
            return Optional.empty();
        }
        List<CompetingCauses.Factor> factors = family.factors(model, surface.sample());
        if (factors.isEmpty()) {
            return Optional.empty();
        }
        List<Factors.Solved> solved = factors.stream()
                .filter(factor -> factor.sample().failures() > 0)
                .map(factor -> new Factors.Solved(
                        factor, Optimum.search(FitCriterion.LIKELIHOOD, factor.model(), factor.sample())))
                .toList();
        boolean hasLaw = solved.stream().anyMatch(Factors.Solved::hasLaw);
        Factors all = new Factors(
                family.causeNames(),
                solved.stream().filter(each -> each.hasLaw() || !hasLaw).toList(),
                solved.stream().filter(each -> !each.hasLaw() && hasLaw).toList(),
                factors.stream()
                        .filter(factor -> factor.sample().failures() == 0)
                        .toList());
        CauseSet aside = all.setAside();
        CriterionSurface whole = aside.isEmpty()
                ? surface
                : CriterionSurface.of(Likelihood.of(
                        family.without(model, aside), surface.sample().withdrawing(aside)));
        // A factor's point keeps its meaning only if its thresholds fold at the same times.
        for (Factors.Solved part : all.fitted()) {
            SearchSpace own = part.optimum().space();
            for (int axis : own.thresholdAxes()) {
                whole = own.parameter(axis).isUpperThreshold()
                        ? whole
                        : whole.foldedAt(part.axesIn(whole.space())[axis], own.value(axis, 0));
            }
        }
        return Optional.of(joined(whole, all));
    }

    private static Optimum joined(CriterionSurface surface, Factors factors) {
        SearchSpace space = surface.space();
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
        return new Optimum(surface, top, others, new Profiles(points, tails, hasOnePeak)).withFactors(factors);
    }
}
