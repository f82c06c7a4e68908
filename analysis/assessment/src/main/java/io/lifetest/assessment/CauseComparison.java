package io.lifetest.assessment;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.structures.CauseSamples;
import io.lifetest.structures.Causes;
import io.lifetest.structures.EffectModel;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/**
 * The choice of a family for each cause of failure. Where the likelihood factorises, each cause is ranked by itself, and the best of
 * each make the best whole. Otherwise one cause's family is changed at a time, for as long as that lowers the AIC.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class CauseComparison {
    /** The families of each cause that a stepwise search tries, since a joint fit is far slower than a plain one. */
    private static final int SHORTLIST = 5;

    private final Causes causes;
    private final List<Effects> effects;
    private final Conditions groups;
    private final FitRequest request;
    private final FitMethod method;
    private final boolean factorises;
    private final List<Ranking> rankings = new ArrayList<>();
    private final Comparison whole;

    /** One cause's families, fitted with the other causes' failures as withdrawals. */
    public record Ranking(String cause, Comparison comparison) {}

    /** Compares as {@link Comparison#across} does. A cause with a family of its own keeps it. */
    public CauseComparison(
            List<Model> families,
            Causes causes,
            List<Effects> effects,
            Conditions groups,
            FitRequest request,
            FitMethod method,
            OptionalInt replicates) {
        Comparison.requireFailure(request.sample());
        request.sample().legend().requireSameIn(new Legend(Optional.of(groups), causes.names()));
        this.causes = causes;
        this.effects = effects;
        this.groups = groups;
        this.request = request;
        this.method = method;
        this.factorises = causes.common().isEmpty() && CauseSamples.areCertain(request.sample());
        if (request.sample().has(DataFeature.CUTOFFS)) {
            throw InputException.inData(
                    "Under cut-offs no cause can be ranked by itself; fit each choice of families, and compare their log-likelihoods.");
        }
        this.whole = new Comparison(request, method);
        OptionalInt jointly = factorises ? replicates : OptionalInt.of(replicates.orElse(0));
        Runnable count = request.monitor().counting("causes", causes.names().size());
        for (int cause = 1; cause <= causes.names().size(); cause++) {
            rankings.add(rank(cause, families, factorises ? replicates : OptionalInt.of(0)));
            count.run();
        }
        for (Effects acting : effects) {
            search(
                    rankings.stream()
                            .map(ranking -> choices(ranking, acting, families))
                            .toList(),
                    acting,
                    jointly);
        }
        whole.finish(request, jointly);
    }

    /** Returns whether each cause was ranked by itself, so that the first of {@link #whole} is the best of all combinations. */
    public boolean factorises() {
        return factorises;
    }

    /** Returns the combinations that were fitted. */
    public Comparison whole() {
        return whole;
    }

    /** Returns each cause's ranking, or none if the likelihood does not factorise. */
    public List<Ranking> byCause() {
        return factorises ? List.copyOf(rankings) : List.of();
    }

    private Ranking rank(int cause, List<Model> families, OptionalInt replicates) {
        String name = causes.names().get(cause - 1);
        Sample own =
                CauseSamples.apportioned(request.sample(), cause, causes.names().size());
        FitRequest alone = FitRequest.of(request.model(), own).withSeed(request.seed());
        return new Ranking(
                name,
                own.failures() == 0
                        ? new Comparison(alone, method)
                        : Comparison.across(
                                entrants(name, families),
                                effects.stream()
                                        .map(each -> each.onCause(name, causes.names()))
                                        .toList(),
                                groups,
                                alone,
                                method,
                                replicates));
    }

    /** A family that lacks a common parameter would quietly leave it. Coefficients have a dot, and every family has those. */
    private List<Model> entrants(String cause, List<Model> families) {
        List<String> common =
                causes.common().stream().filter(name -> !name.contains(".")).toList();
        List<Model> entrants = causes.modelOf(cause)
                .map(List::of)
                .orElseGet(() -> families.stream()
                        .filter(family -> family.parameters().stream()
                                .map(Parameter::name)
                                .toList()
                                .containsAll(common))
                        .toList());
        if (entrants.isEmpty()) {
            throw InputException.of(
                    "No family in the comparison has " + String.join(" and ", common)
                            + "; name some that do, or leave out ",
                    Message.option("common"),
                    ".");
        }
        return entrants;
    }

    /** Returns a cause's families from the best down. With no failure to go by, it takes the one with the fewest parameters. */
    private List<Model> choices(Ranking ranking, Effects acting, List<Model> families) {
        List<Model> entrants = entrants(ranking.cause(), families);
        List<String> formulas = acting.onCause(ranking.cause(), causes.names()).formulas();
        List<Model> ranked = ranking.comparison().ranking().stream()
                .map(candidate -> candidate.fit().request().model())
                .filter(model -> EffectModel.of(model)
                        .map(own -> own.effects().formulas().equals(formulas))
                        .orElse(true))
                .flatMap(model ->
                        entrants.stream().filter(family -> family.toString().equals(model.toString())))
                .distinct()
                .limit(factorises ? 1 : SHORTLIST)
                .toList();
        return ranked.isEmpty()
                ? entrants.stream()
                        .sorted(Comparator.comparingInt(family -> family.freeIndices().length))
                        .limit(1)
                        .toList()
                : ranked;
    }

    private void search(List<List<Model>> choices, Effects acting, OptionalInt replicates) {
        Map<List<Model>, Double> scores = new HashMap<>();
        ToDoubleFunction<List<Model>> aic =
                chosen -> scores.computeIfAbsent(chosen, first -> enter(chosen, acting, replicates));
        List<Model> best = choices.stream().map(own -> own.get(0)).toList();
        List<Model> before;
        do {
            before = best;
            for (int cause = 0; cause < choices.size(); cause++) {
                for (Model family : choices.get(cause)) {
                    List<Model> other = new ArrayList<>(best);
                    other.set(cause, family);
                    best = aic.applyAsDouble(other) < aic.applyAsDouble(best) ? other : best;
                }
            }
        } while (!best.equals(before));
    }

    private double enter(List<Model> chosen, Effects acting, OptionalInt replicates) {
        Causes each = causes;
        for (int cause = 0; cause < chosen.size(); cause++) {
            each = each.withModel(causes.names().get(cause), chosen.get(cause));
        }
        return whole.enter(request.withModel(each.model(chosen.get(0), acting, groups, List.of())), replicates)
                .map(Candidate::aic)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
