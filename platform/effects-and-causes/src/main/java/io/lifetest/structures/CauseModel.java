package io.lifetest.structures;

import io.lifetest.api.Warning;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Masking;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.LikelihoodTerms;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The family of a unit under {@link Causes}. Its parameters are {@code CAUSE.NAME}, or {@code NAME} where common. It is immutable. */
@API(status = API.Status.EXPERIMENTAL)
public final class CauseModel implements CompetingCauses {
    private final Causes causes;
    private final List<Model> baselines;
    private final Effects effects;
    private final CauseLayout layout;
    private final CauseSet absent;
    private final List<Component> components;
    private final CauseFactors factors;
    private final Map<Integer, Model> models = new ConcurrentHashMap<>();

    CauseModel(Causes causes, List<Model> baselines, Effects effects, CauseLayout layout, CauseSet absent) {
        this.causes = causes;
        this.baselines = baselines;
        this.effects = effects;
        this.layout = layout;
        this.absent = absent;
        this.components = IntStream.range(0, baselines.size())
                .mapToObj(i -> absent.contains(i + 1)
                        ? Component.ABSENT
                        : layout.components().get(i))
                .toList();
        this.factors = new CauseFactors(layout, components, absent);
    }

    /** Returns the causes behind a model, if it has any. */
    public static Optional<CauseModel> of(Model model) {
        return model.family() instanceof CauseModel own ? Optional.of(own) : Optional.empty();
    }

    /** Returns the family of causes 1, 2 and so on, as it was named and before any effects. */
    public List<Model> baselines() {
        return baselines;
    }

    public List<String> common() {
        return causes.common();
    }

    /** Returns the same causes under other effects or levels, with only these values fixed. */
    public Model under(Effects others, Conditions groups, List<Spec.Argument> fixed) {
        Causes same = causes;
        for (int i = 0; i < baselines.size(); i++) {
            same = same.withModel(causeNames().get(i), Model.of(baselines.get(i).family()));
        }
        return same.model(baselines.get(0), others, groups, fixed);
    }

    @Override
    public String id() {
        return Stream.concat(
                        IntStream.range(0, baselines.size())
                                .mapToObj(i -> new Spec.Argument(
                                                causeNames().get(i),
                                                new Value.Literal(baselines
                                                        .get(i)
                                                        .family()
                                                        .id()))
                                        .toString()),
                        common().stream().map(name -> "common=" + name))
                .collect(Collectors.joining(", ", "causes(", ")"));
    }

    @Override
    public String summary() {
        return "Competing causes of failure";
    }

    @Override
    public List<Parameter> parameters() {
        return layout.parameters();
    }

    @Override
    public List<String> causeNames() {
        return causes.names();
    }

    @Override
    public Legend legend() {
        return new Legend(anyEffects().map(EffectModel::conditions), causeNames());
    }

    @Override
    public Masking masking() {
        return causes.masking();
    }

    @Override
    public List<Component> components() {
        return components;
    }

    @Override
    public List<Factor> factors(Model model, Sample sample) {
        return factors.of(model, sample);
    }

    @Override
    public Model without(Model model, CauseSet removed) {
        return factors.without(model, removed, all -> new CauseModel(causes, baselines, effects, layout, all));
    }

    @Override
    public Optional<LikelihoodTerms> likelihood(Sample sample) {
        return Optional.of(new CausesLikelihood(this, sample));
    }

    @Override
    public List<double[]> startingValues(Sample sample) {
        return CauseStarts.of(this, sample);
    }

    @Override
    public String describe(int group) {
        return anyEffects().map(model -> model.describe(group)).orElse("group " + group);
    }

    @Override
    public List<Warning> warnings(double[] p) {
        return causes(p).stream()
                .flatMap(law -> law.warnings().stream())
                .distinct()
                .toList();
    }

    /** Returns a cause's family with every parameter free. */
    Model modelOf(int cause) {
        return models.computeIfAbsent(
                cause, first -> Model.of(components.get(cause - 1).family()));
    }

    Effects effects() {
        return effects;
    }

    /** Returns one cause's model under the effects, whose groups are those of all. */
    Optional<EffectModel> anyEffects() {
        return layout.components().get(0).family() instanceof EffectModel model ? Optional.of(model) : Optional.empty();
    }

    /** Returns the causes, other than absent ones, from which a failure may have come. */
    CauseSet suspects(Observation row) {
        return row.suspectsAmong(components.size()).minus(absent);
    }
}
