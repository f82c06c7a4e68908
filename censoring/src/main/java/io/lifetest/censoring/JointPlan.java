package io.lifetest.censoring;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.DataFeature;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.api.plan.CensorsRecords;
import io.lifetest.api.plan.SpansGroups;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A progressive Type-II test of several groups together, whose withdrawals fall at random among all the survivors. */
final class JointPlan implements TestPlan, SpansGroups, CensorsRecords {
    private final FailureCensoredPlan pooled;
    private final List<Integer> removals;
    private final List<Integer> sizes;

    JointPlan(FailureCensoredPlan pooled, List<Integer> removals, List<Integer> sizes) {
        this.pooled = pooled;
        this.removals = removals;
        this.sizes = sizes;
    }

    @Override
    public Spec spec() {
        return pooled.spec();
    }

    /** Only the last withdrawal follows from the sizes; the record must say whose units left at the others. */
    @Override
    public Sample sample(Sample recorded) {
        SortedMap<Integer, Sample> groups = recorded.byGroup();
        if (!recorded.has(DataFeature.GROUPS) || groups.size() != sizes.size() || groups.lastKey() != sizes.size()) {
            throw InputException.inData(wrongGroups(recorded.has(DataFeature.GROUPS) ? groups.size() : 0));
        }
        Sample planned = pooled.sample(Sample.of(recorded.plain().observations().stream()
                .filter(Observation::isFailure)
                .toList()));
        double end = planned.lastTime();
        if (recorded.censored() == 0 && planned.observations().stream().anyMatch(row -> isWithdrawnBefore(row, end))) {
            throw InputException.inData("The scheme " + spec().name()
                    + " withdraws units at random, so the data must say whose they were; list each level's"
                    + " withdrawn units as censored rows, or in the column removed.");
        }
        List<Observation> rows = new ArrayList<>(recorded.observations());
        if (rows.stream().allMatch(row -> row.isFailure() || isWithdrawnBefore(row, end))) {
            groups.forEach((group, own) -> rows.add(Observation.censored(end)
                    .times(Math.max(0, sizes.get(group - 1) - own.units()))
                    .inGroup(group)));
        }
        Sample whole = Sample.of(rows);
        // The pooled plan checks how many units left at each time, and the sizes check whose they were.
        if (whole.units() == pooled.units()
                || rows.size() == recorded.observations().size()) {
            pooled.sample(whole.plain());
        }
        requireSizes(whole);
        return whole;
    }

    /** The rows come group by group, so that a file of them numbers its levels as the sizes do. */
    @Override
    public Sample simulate(Law law, RandomGenerator random) {
        if (law.groups().size() != sizes.size()) {
            throw new InputException(wrongGroups(law.groups().size()));
        }
        List<Law> laws = List.copyOf(law.groups());
        long[] atRisk = sizes.stream().mapToLong(size -> size).toArray();
        List<Observation> rows = new ArrayList<>();
        double now = Double.NEGATIVE_INFINITY;
        for (int removed : removals) {
            Observation failure = nextFailure(laws, atRisk, now, random);
            now = failure.lower();
            atRisk[failure.group() - 1]--;
            rows.add(failure);
            long[] withdrawn = withdraw(removed, atRisk, random);
            for (int i = 0; i < withdrawn.length; i++) {
                rows.add(Observation.censored(now).times((double) withdrawn[i]).inGroup(i + 1));
            }
        }
        rows.sort(Comparator.comparingInt(Observation::group));
        return Sample.of(rows);
    }

    @Override
    public Sample censor(Sample complete, RandomGenerator random) {
        if (!complete.has(DataFeature.GROUPS) || complete.byGroup().size() != sizes.size()) {
            throw InputException.inData(wrongGroups(
                    complete.has(DataFeature.GROUPS) ? complete.byGroup().size() : 0));
        }
        requireSizes(complete);
        return Sample.of(pooled.censor(complete, random).observations().stream()
                .sorted(Comparator.comparingInt(Observation::group))
                .toList());
    }

    @Override
    public String toString() {
        return spec().toString();
    }

    /** Each group's next failure is an exponential gap away in its own cumulative hazard, and the losers' gaps have no memory. */
    private static Observation nextFailure(List<Law> laws, long[] atRisk, double now, RandomGenerator random) {
        int first = 0;
        double earliest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < atRisk.length; i++) {
            if (atRisk[i] > 0) {
                Law own = laws.get(i);
                double time = own.timeAtCumulativeHazard(
                        random.nextExponential() / (double) atRisk[i] - own.logSurvival(now));
                if (time < earliest) {
                    first = i;
                    earliest = time;
                }
            }
        }
        if (!laws.get(first).support().contains(earliest)) {
            throw new InputException(
                    "A failure time drawn for the joint test is infinite or beyond the range of floating-point numbers;"
                            + " use less extreme parameters, or a plan that stops at a fixed time.");
        }
        return Observation.failure(Math.max(now, earliest)).inGroup(first + 1);
    }

    /** Takes units from those at risk, without regard to their groups, and returns how many each lost. */
    private static long[] withdraw(int count, long[] atRisk, RandomGenerator random) {
        long left = Arrays.stream(atRisk).sum();
        if (count == left) {
            long[] all = atRisk.clone();
            Arrays.fill(atRisk, 0);
            return all;
        }
        long[] withdrawn = new long[atRisk.length];
        for (int unit = 0; unit < count; unit++) {
            long place = random.nextLong(left--);
            int group = 0;
            while (place >= atRisk[group]) {
                place -= atRisk[group++];
            }
            atRisk[group]--;
            withdrawn[group]++;
        }
        return withdrawn;
    }

    private static boolean isWithdrawnBefore(Observation row, double time) {
        return !row.isFailure() && row.lower() < time;
    }

    private void requireSizes(Sample whole) {
        List<Sample> groups = List.copyOf(whole.byGroup().values());
        if (IntStream.range(0, sizes.size()).anyMatch(i -> groups.get(i).units() != sizes.get(i))) {
            throw InputException.inData("The scheme " + spec().name() + " has the sizes " + sizes
                    + ", but the levels hold "
                    + groups.stream().map(own -> Text.number(own.units())).collect(Collectors.joining(", ", "[", "]"))
                    + " units, in the order in which they first appear; give the sizes in that order, and list"
                    + " each withdrawn unit under its own level.");
        }
    }

    private Message wrongGroups(int found) {
        return Message.of(
                "The scheme " + spec().name() + " puts " + sizes.size() + " levels on one test, but ",
                found == 0
                        ? Message.of(
                                "there are none; add an effect that tells them apart, as with ",
                                Message.option("effect", "life ~ line"),
                                ", or use progressive-2.")
                        : "the test has " + found + "; give a size for each level.");
    }
}
