package io.lifetest.structures;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.CompetingCauses;
import io.lifetest.api.model.Component;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.LifetimeDistribution;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Splits a likelihood into terms that can be maximised apart. Masking, inspections and common parameters tie causes together. */
final class CauseFactors {
    /** A model learns its family's shape by experiment, which a study must not repeat for each sample. */
    private static final int MOST_REMEMBERED = 256;

    private final CauseLayout layout;
    private final List<Component> components;
    private final CauseSet absent;
    private final Map<Key, Model> alone = new ConcurrentHashMap<>();
    private final Map<Key, Model> reduced = new ConcurrentHashMap<>();

    private record Key(CauseSet causes, List<Double> fixed) {}

    CauseFactors(CauseLayout layout, List<Component> components, CauseSet absent) {
        this.layout = layout;
        this.components = components;
        this.absent = absent;
    }

    List<CompetingCauses.Factor> of(Model model, Sample sample) {
        CauseSet present = CauseSet.upTo(components.size()).minus(absent);
        Set<CauseSet> ties = new HashSet<>();
        boolean involvesAll = sample.hasIntervals();
        for (Observation row : sample.observations()) {
            if (row.isFailure()) {
                ties.add(row.suspectsAmong(components.size()).minus(absent));
                involvesAll |= row.suspects().isEmpty();
            }
        }
        CauseSet suspected = ties.stream().reduce(CauseSet.NONE, CauseSet::plus);
        CauseSet silent = CauseSet.of(Arrays.stream(present.minus(suspected).numbers())
                .filter(cause -> canVanish(model, cause, sample))
                .toArray());
        CauseSet active = present.minus(silent);
        if (involvesAll || !suspected.containsAll(active)) {
            ties.add(active);
        }
        for (int place : model.freeIndices()) {
            ties.add(layout.owners(place).minus(absent).minus(silent));
        }
        List<CompetingCauses.Factor> factors = new ArrayList<>();
        for (CauseSet set : joined(ties)) {
            if (set.size() == 1 && !involvesAll) {
                factors.add(ofOne(model, sample, set.numbers()[0]));
                continue;
            }
            Arrays.stream(set.numbers()).forEach(cause -> requireAdmits(model, cause, sample));
            if (set.equals(present)) {
                return List.of();
            }
            CauseSet others = present.minus(set);
            factors.add(new CompetingCauses.Factor(
                    set,
                    ((CompetingCauses) model.family()).without(model, others),
                    IntStream.range(0, model.parameters().size()).toArray(),
                    sample.withdrawing(others)));
        }
        Arrays.stream(silent.numbers()).forEach(cause -> factors.add(ofOne(model, sample, cause)));
        return factors;
    }

    /** Takes what makes the family in which a set of causes is absent. */
    Model without(Model model, CauseSet removed, Function<CauseSet, LifetimeDistribution> family) {
        return remembered(reduced, removed, model.fixedValues(), () -> {
            CauseSet all = absent.plus(removed);
            double[] values = model.fixedValues();
            double[] any = Probe.law(model, 0).values();
            Arrays.setAll(values, place -> all.containsAll(layout.owners(place)) ? any[place] : values[place]);
            return fixing(family.apply(all), values);
        });
    }

    private CompetingCauses.Factor ofOne(Model model, Sample sample, int cause) {
        return new CompetingCauses.Factor(
                CauseSet.of(cause),
                modelOf(model, cause),
                components.get(cause - 1).places(),
                CauseSamples.certain(sample, cause));
    }

    private Model modelOf(Model whole, int cause) {
        Component component = components.get(cause - 1);
        double[] fixed = component.pick(whole.fixedValues());
        return remembered(alone, CauseSet.of(cause), fixed, () -> fixing(component.family(), fixed));
    }

    private void requireAdmits(Model model, int cause, Sample sample) {
        modelOf(model, cause)
                .requireAdmits(Sample.of(sample.observations().stream()
                        .filter(row -> row.cause() == cause)
                        .toList()));
    }

    /** Returns whether a cause can be made never to strike, whatever the parameters that it shares are. */
    private boolean canVanish(Model model, int cause, Sample sample) {
        int[] places = components.get(cause - 1).places();
        int[] own = IntStream.range(0, places.length)
                .filter(i -> model.isFree(places[i]) && layout.owners(places[i]).size() == 1)
                .toArray();
        Law law = Probe.law(modelOf(model, cause), 0);
        double late = 1e6 * Math.max(1, sample.lastTime());
        return (own.length == places.length && own.length > 0)
                || Arrays.stream(own)
                        .anyMatch(i -> DoubleStream.of(-300, 300, 1e12)
                                .mapToObj(step -> Probe.moved(law, i, step))
                                .anyMatch(moved -> moved.logSurvival(late) > -1e-9));
    }

    /** Merges the sets that overlap, and orders the rest by their first causes. */
    private static List<CauseSet> joined(Set<CauseSet> ties) {
        List<CauseSet> sets = new ArrayList<>();
        for (CauseSet tie : ties) {
            CauseSet merged = sets.stream().filter(tie::intersects).reduce(tie, CauseSet::plus);
            sets.removeIf(tie::intersects);
            sets.add(merged);
        }
        sets.removeIf(CauseSet::isEmpty);
        sets.sort(Comparator.comparingInt(set -> set.numbers()[0]));
        return sets;
    }

    private static Model fixing(LifetimeDistribution family, double[] values) {
        Model model = Model.of(family);
        for (int i = 0; i < values.length; i++) {
            model = Double.isNaN(values[i])
                    ? model
                    : model.fix(model.parameters().get(i).name(), values[i]);
        }
        return model;
    }

    private static Model remembered(Map<Key, Model> known, CauseSet causes, double[] fixed, Supplier<Model> maker) {
        Key key = new Key(causes, Arrays.stream(fixed).boxed().toList());
        return known.size() < MOST_REMEMBERED || known.containsKey(key)
                ? known.computeIfAbsent(key, first -> maker.get())
                : maker.get();
    }
}
