package io.lifetest.support.likelihood;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Model;
import io.lifetest.support.objective.Hints;
import io.lifetest.support.objective.ParametricObjective;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The factors of a likelihood of competing causes, each with the causes that it stands for. */
final class CauseFactors {
    private final Model model;
    private final Sample sample;
    private final List<Hints.Factor> factors = new ArrayList<>();
    private final List<CauseSet> causes = new ArrayList<>();

    CauseFactors(Model model, Sample sample) {
        this.model = model;
        this.sample = sample;
        if (model.family() instanceof CompetingCauses family && !sample.has(DataFeature.CUTOFFS)) {
            for (CompetingCauses.Factor factor : family.factors(model, sample)) {
                causes.add(factor.causes());
                factors.add(new Hints.Factor(
                        factor.causes().describe(family.causeNames()), factor.places(), objectiveOf(factor)));
            }
        }
    }

    private static Optional<ParametricObjective> objectiveOf(CompetingCauses.Factor factor) {
        if (factor.sample().failures() == 0) {
            return Optional.empty();
        }
        factor.model().requireAdmits(factor.sample());
        return Optional.of(new LikelihoodObjective(factor.model(), factor.sample()));
    }

    List<Hints.Factor> all() {
        return List.copyOf(factors);
    }

    List<Hints.Factor> sharing(CauseSet some) {
        return factors.stream()
                .filter(factor -> causesOf(factor).intersects(some))
                .toList();
    }

    LikelihoodObjective without(List<Hints.Factor> aside) {
        CauseSet removed = aside.stream().map(this::causesOf).reduce(CauseSet.NONE, CauseSet::plus);
        return new LikelihoodObjective(
                ((CompetingCauses) model.family()).without(model, removed), sample.withdrawing(removed));
    }

    private CauseSet causesOf(Hints.Factor factor) {
        return causes.get(factors.indexOf(factor));
    }
}
