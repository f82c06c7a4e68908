package io.lifetest.api.catalog;

import io.lifetest.api.Domain;
import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.data.UnderstandsFeatures;
import io.lifetest.api.plan.Resumable;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.predict.CountTarget;
import io.lifetest.api.predict.HazardTarget;
import io.lifetest.api.predict.PeriodCount;
import io.lifetest.api.predict.Question;
import io.lifetest.api.predict.Question.Posed;
import io.lifetest.api.predict.Target;
import io.lifetest.api.predict.TargetKind;
import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.plans.FurtherEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The kinds of question that need no plugin. An instance holds the options of one. */
final class BuiltInQuestions {
    private static final Option<List<Integer>> RANKS =
            Option.counts("ranks", "those to show, if not the usual choice").orElse(List.of());
    private static final Option<List<Double>> AFTER =
            Option.numbers("after", "the withdrawal times to show", Domain.REAL).orElse(List.of());
    private static final Option<Integer> UNITS = Option.integer("n", "units in the future sample", 1);
    private static final Option<Integer> RECORDS = Option.integer("count", "how many", 1);
    private static final Option<Double> NOW = Option.number(
                    "now", "the time on test, if later than the last one recorded", Domain.POSITIVE)
            .orElse(0.0);
    private static final Option<Double> BY =
            Option.number("by", "the age to count up to", Domain.REAL).orElse(0.0);
    private static final Option<Double> WITHIN = Option.number(
                    "within", "or else the further time that each unit runs", Domain.POSITIVE)
            .orElse(0.0);

    private static final Option<Integer> PERIODS =
            Option.integer("periods", "how many", 1).orElse(6);
    private static final Option<Double> LENGTH =
            Option.number("length", "the time in each", Domain.POSITIVE).orElse(1.0);
    private static final Option<Double> WARRANTY = Option.number(
                    "warranty", "the age past which a failure does not count, if there is one", Domain.POSITIVE)
            .orElse(0.0);

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "censored",
                    "When the withdrawn units would have failed",
                    List.of(RANKS, AFTER),
                    BuiltInQuestions::censored),
            new Kind("order", "The failures of a future sample", List.of(UNITS, RANKS), BuiltInQuestions::order),
            new Kind(
                    "record",
                    "The upper records of a future sequence",
                    List.of(RECORDS, RANKS),
                    BuiltInQuestions::records),
            new Kind(
                    "remaining",
                    "The further failures and the end of a test that is still running",
                    List.of(NOW, RANKS),
                    BuiltInQuestions::remaining),
            new Kind(
                    "failures",
                    "How many of the surviving units will fail",
                    List.of(BY, WITHIN),
                    BuiltInQuestions::count),
            new Kind(
                    "returns",
                    "The same in each coming period, and in all of them",
                    List.of(PERIODS, LENGTH, WARRANTY),
                    BuiltInQuestions::returns));

    private static final int MOST_PERIODS = 1000;

    private static final int MOST_FURTHER_FAILURES = 2000;

    private final Options options;

    private BuiltInQuestions(Options options) {
        this.options = options;
    }

    /** Reads one of these kinds, or of some further ones. */
    static Question parse(String text, List<TargetKind> more) {
        Spec spec = Spec.parse(text);
        Kind kind = spec.select(
                "target",
                Stream.concat(KINDS.stream(), more.stream().map(BuiltInQuestions::provided))
                        .toList());
        Options options = Options.bind(spec, kind.options());
        if (kind.options().contains(BY) && options.has(BY) == options.has(WITHIN)) {
            throw new InputException("failures needs one horizon; write failures(by=AGE) or failures(within=TIME).");
        }
        BuiltInQuestions question = new BuiltInQuestions(options);
        return new Question(
                options.spec(),
                kind.options().contains(NOW),
                (sample, plan) -> kind.poser().pose(question, sample, plan));
    }

    static List<Described> kinds() {
        return List.copyOf(KINDS);
    }

    private static Kind provided(TargetKind kind) {
        return new Kind(kind.id(), kind.summary(), kind.options(), (question, sample, plan) -> {
            UnderstandsFeatures.require(kind, sample);
            return new Posed(sample, kind.targets(question.options, sample, plan), false);
        });
    }

    private Posed censored(Sample sample, Optional<TestPlan> plan) {
        List<Survivors> survivors = survivors(sample);
        RankSelection selection = new RankSelection(
                options.get(RANKS),
                survivors.stream().mapToLong(Survivors::units).max().orElseThrow());
        List<Target> targets = new ArrayList<>();
        Map<Double, List<Survivors>> byAge =
                survivors.stream().collect(Collectors.groupingBy(Survivors::age, TreeMap::new, Collectors.toList()));
        for (double time : selection.times(List.copyOf(byAge.keySet()), options.get(AFTER))) {
            for (Survivors alike : byAge.getOrDefault(time, List.of())) {
                selection
                        .ranks(alike.units())
                        .forEach(rank -> targets.add(HazardTarget.withdrawn(time, rank, alike.units())
                                .inGroup(alike.group())));
            }
        }
        if (targets.isEmpty()) {
            throw new InputException("No group withdrawn at those times has those ranks; name lower ones.");
        }
        return new Posed(sample, targets, selection.isAbridged());
    }

    private Posed order(Sample sample, Optional<TestPlan> plan) {
        long units = options.get(UNITS);
        return ranked(sample, units, rank -> HazardTarget.order(rank, units), List.of());
    }

    private Posed records(Sample sample, Optional<TestPlan> plan) {
        return ranked(sample, options.get(RECORDS), HazardTarget::record, List.of());
    }

    private Posed remaining(Sample recorded, Optional<TestPlan> plan) {
        if (plan.isEmpty() || !(plan.get() instanceof Resumable resumable)) {
            throw InputException.of(
                    plan.isEmpty()
                            ? Message.of(
                                    "The target remaining needs the plan of the whole test; name it with ",
                                    Message.option("scheme"),
                                    ".")
                            : Message.of(
                                    "The scheme " + plan.get().spec().name()
                                            + " cannot be taken up part of the way; use ",
                                    Message.option("target", "failures(by=AGE)"),
                                    " instead."));
        }
        if (recorded.has(DataFeature.GROUPS)) {
            throw InputException.inData(
                    "The target remaining cannot follow groups; list the running units as censored, and ask for censored or failures(by=AGE).");
        }
        double now = options.has(NOW) ? options.get(NOW) : recorded.lastTime();
        if (now < recorded.lastTime()) {
            throw InputException.atTime(
                    recorded.lastTime(),
                    "The time " + Text.number(recorded.lastTime()) + " is later than now=" + Text.number(now)
                            + "; correct one.");
        }
        Resumable.RunningTest test = resumable.resume(recorded.plain(), now);
        if (test.failuresLeft() > MOST_FURTHER_FAILURES) {
            throw InputException.inData(
                    "This test can still see " + test.failuresLeft() + " failures, more than the "
                            + MOST_FURTHER_FAILURES
                            + " that remaining simulates; list the running units as censored, and ask for censored or failures(by=AGE).");
        }
        return ranked(
                test.soFar().withCausesOf(recorded),
                test.failuresLeft(),
                rank -> new FurtherEvent(test, now, OptionalLong.of(rank)),
                List.of(new FurtherEvent(test, now, OptionalLong.empty())));
    }

    private Posed count(Sample sample, Optional<TestPlan> plan) {
        List<CountTarget.Cohort> cohorts = survivors(sample).stream()
                .map(alike -> new CountTarget.Cohort(
                        alike.age(),
                        options.has(BY) ? options.get(BY) : alike.age() + options.get(WITHIN),
                        alike.units(),
                        alike.group()))
                .filter(cohort -> cohort.from() < cohort.to())
                .toList();
        if (cohorts.isEmpty()) {
            throw InputException.inData("Every surviving unit is already past the age " + Text.number(options.get(BY))
                    + "; give a later one, or write failures(within=TIME).");
        }
        return new Posed(sample, List.of(new CountTarget(cohorts)), false);
    }

    private Posed returns(Sample sample, Optional<TestPlan> plan) {
        double limit = options.has(WARRANTY) ? options.get(WARRANTY) : Double.POSITIVE_INFINITY;
        List<Survivors> covered =
                survivors(sample).stream().filter(alike -> alike.age() < limit).toList();
        int periods = options.get(PERIODS);
        if (covered.isEmpty()) {
            throw InputException.inData(
                    "Every surviving unit is past the warranty's age of " + Text.number(limit) + "; give a later one.");
        }
        if (periods > MOST_PERIODS) {
            throw new InputException(
                    "returns lists at most " + MOST_PERIODS + " periods; ask for fewer and longer ones.");
        }
        IntFunction<CountTarget> by = period -> new CountTarget(covered.stream()
                .map(alike -> new CountTarget.Cohort(
                        alike.age(),
                        Math.min(limit, alike.age() + period * options.get(LENGTH)),
                        alike.units(),
                        alike.group()))
                .toList());
        Stream<Target> each = IntStream.rangeClosed(1, periods)
                .mapToObj(period -> new PeriodCount(period, by.apply(period - 1), by.apply(period)));
        return new Posed(
                sample, Stream.concat(each, Stream.of(by.apply(periods))).toList(), false);
    }

    private Posed ranked(Sample sample, long count, LongFunction<Target> target, List<Target> last) {
        RankSelection selection = new RankSelection(options.get(RANKS), count);
        List<Target> targets = Stream.concat(selection.ranks(count).mapToObj(target), last.stream())
                .toList();
        return new Posed(sample, targets, selection.isAbridged());
    }

    private static List<Survivors> survivors(Sample sample) {
        Sample running = Sample.of(
                sample.observations().stream().filter(row -> !row.isFailure()).toList());
        if (running.units() == 0) {
            throw InputException.inData("No unit was withdrawn or is still running, so there is none to predict; name"
                    + " the scheme, or ask about new units with the target order(n=...).");
        }
        if (!running.hasWholeWeights()) {
            throw InputException.inData("Survivors with fractional weights are not whole units, so there is none to"
                    + " predict; ask about new units with the target order(n=...).");
        }
        List<Survivors> survivors = new ArrayList<>();
        running.byGroup()
                .forEach((group, rows) -> rows.observations().stream()
                        .collect(Collectors.toMap(
                                Observation::lower, row -> (long) row.weight(), Long::sum, TreeMap::new))
                        .forEach((age, units) -> survivors.add(new Survivors(group, age, units))));
        return survivors;
    }

    private record Survivors(int group, double age, long units) {}

    private interface Poser {
        Posed pose(BuiltInQuestions question, Sample sample, Optional<TestPlan> plan);
    }

    private record Kind(String id, String summary, List<Option<?>> options, Poser poser) implements Described {}
}
