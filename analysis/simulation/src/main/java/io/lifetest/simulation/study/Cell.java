package io.lifetest.simulation.study;

import io.lifetest.api.InputException;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.UnderConditions;
import io.lifetest.api.plan.Rerun;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.Question;
import io.lifetest.api.predict.Target;
import io.lifetest.numerics.Replicates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One true law under one plan. It is immutable. */
public final class Cell {
    /** Under some plans the withdrawals differ from test to test; this many show which there can be. */
    private static final int REHEARSALS = 30;

    private final Law truth;
    private final TestPlan plan;
    private final List<Question> questions;
    private final List<StudyEstimator> studyEstimators;
    private final long seed;
    private final List<String> slots;
    private final List<Label> labels;

    Cell(Law truth, TestPlan plan, List<Question> questions, List<StudyEstimator> studyEstimators, long studySeed) {
        this.truth = truth;
        this.plan = plan;
        this.questions = questions;
        this.studyEstimators = studyEstimators;
        // Seeding by content keeps a cell's results when others are added or reordered.
        String identity =
                Arrays.stream(truth.values()).mapToObj(Double::toHexString).collect(Collectors.joining(","))
                        + plan.spec();
        this.seed = identity.chars()
                .asLongStream()
                .reduce(
                        studySeed,
                        (hash, letter) -> Replicates.stream(hash, letter).nextLong());
        this.slots = IntStream.range(0, questions.isEmpty() ? 0 : REHEARSALS)
                .mapToObj(index -> targets(Rerun.under(plan).simulate(truth, Replicates.stream(0, index)))
                        .keySet())
                .flatMap(Set::stream)
                .distinct()
                .sorted(Comparator.comparingInt(slot -> IntStream.range(0, questions.size())
                        .filter(i -> slot.startsWith(questions.get(i) + " "))
                        .findFirst()
                        .orElse(questions.size())))
                .toList();
        this.labels = IntStream.range(0, studyEstimators.size())
                .boxed()
                .flatMap(i -> studyEstimators.get(i).labels(i, truth, slots).stream())
                .toList();
    }

    public Law truth() {
        return truth;
    }

    public TestPlan plan() {
        return plan;
    }

    public List<Label> labels() {
        return labels;
    }

    int estimators() {
        return studyEstimators.size();
    }

    /** Runs one replication, whose randomness depends only on the study's seed, this cell and the index. */
    public Replication replicate(long index) {
        RandomGenerator random = Replicates.stream(seed, index);
        double[] values = new double[Replication.WIDTH * labels.size()];
        Arrays.fill(values, Double.NaN);
        SimulatedTest trial;
        try {
            trial = trial(random);
        } catch (InputException overflow) {
            return new Replication(
                    Double.NaN,
                    Double.NaN,
                    Collections.nCopies(studyEstimators.size(), StudyEstimator.failure(overflow)),
                    values);
        }
        double[] unseen = new double[slots.size()];
        for (int i = 0; i < unseen.length; i++) {
            unseen[i] = trial.targets()
                    .get(i)
                    .map(target -> target.simulate(truth.inGroup(target.group()), random))
                    .orElse(Double.NaN);
        }
        for (int row = 0, prediction = 0; row < labels.size(); row++) {
            values[Replication.WIDTH * row] = labels.get(row).predictor().isPresent()
                    ? unseen[prediction++ % unseen.length]
                    : labels.get(row).truth();
        }
        List<Replication.Outcome> outcomes = new ArrayList<>();
        int row = 0;
        for (StudyEstimator studyEstimator : studyEstimators) {
            try {
                outcomes.add(studyEstimator.analyse(trial, values, row));
            } catch (InputException unfittable) {
                outcomes.add(StudyEstimator.failure(unfittable));
            }
            row += studyEstimator.rows(trial);
        }
        return new Replication(trial.sample().lastTime(), trial.sample().failures(), outcomes, values);
    }

    void rehearse() {
        IntStream.range(0, REHEARSALS)
                .mapToObj(index -> trial(Replicates.stream(0, index)))
                .filter(trial -> trial.sample().failures() > 0)
                .findFirst()
                .ifPresent(trial -> studyEstimators.forEach(studyEstimator -> studyEstimator.rehearse(trial)));
    }

    private SimulatedTest trial(RandomGenerator random) {
        Sample sample = Rerun.under(plan).simulate(truth, random);
        Map<String, Target> targets = targets(sample);
        List<Optional<Target>> inOrder = new ArrayList<>();
        slots.forEach(slot -> inOrder.add(Optional.ofNullable(targets.get(slot))));
        return new SimulatedTest(plan, sample, random.nextLong(), inOrder);
    }

    /** Names each target by its place, since its withdrawal time changes from test to test. */
    private Map<String, Target> targets(Sample sample) {
        Map<String, Target> named = new LinkedHashMap<>();
        for (Question question : questions) {
            List<Target> targets;
            try {
                targets = question.pose(sample, Optional.of(plan)).targets();
            } catch (InputException noneHere) {
                continue;
            }
            Map<Integer, List<Double>> times = targets.stream()
                    .collect(Collectors.groupingBy(
                            Target::group,
                            Collectors.collectingAndThen(
                                    Collectors.mapping(Target::after, Collectors.toList()),
                                    all -> all.stream().distinct().toList())));
            for (Target target : targets) {
                String withdrawal = target.isOfWithdrawnUnits()
                        ? " withdrawal "
                                + (times.getOrDefault(target.group(), List.of()).indexOf(target.after()) + 1)
                        : "";
                String name = question
                        + groupOf(target)
                        + withdrawal
                        + (target.rank().isPresent() ? " rank " + target.rank().getAsLong() : "");
                // A plugin's targets need not differ in rank.
                named.put(named.containsKey(name) ? name + " target " + (targets.indexOf(target) + 1) : name, target);
            }
        }
        return named;
    }

    private String groupOf(Target target) {
        if (target.group() == 0) {
            return "";
        }
        return truth.family() instanceof UnderConditions conditional
                ? (" " + conditional.describe(target.group())).stripTrailing()
                : " group " + target.group();
    }
}
