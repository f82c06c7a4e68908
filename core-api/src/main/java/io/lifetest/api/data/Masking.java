package io.lifetest.api.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * How often the cause of a failure is recorded only as one of several. A set is recorded with the same chance whichever of its
 * members is the cause, and at any time, as the likelihood assumes. It matters to simulations and to the expected information.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Masking {
    /** Every cause is found. */
    public static final Masking NONE = new Masking(List.of());

    private static final int ROUNDS = 100;

    /** The sets of several causes; the empty one stands for them all. */
    private final List<Finding> masked;

    /** What may be recorded of a failure, and the chance of that if the cause is among these. */
    public record Finding(CauseSet suspects, double chance) {}

    private Masking(List<Finding> masked) {
        this.masked = masked;
    }

    /**
     * Leaves each failure's cause wholly unknown with a chance.
     *
     * @throws InputException unless that is from 0 to 1
     */
    public static Masking withChance(double chance) {
        if (!(chance >= 0 && chance <= 1)) {
            throw new InputException("The chance of masking is " + Text.number(chance) + "; give one from 0 to 1.");
        }
        return chance == 0 ? NONE : new Masking(List.of(new Finding(CauseSet.NONE, chance)));
    }

    /** Estimates the chances from a sample with some number of causes. */
    public static Masking seenIn(Sample sample, int causes) {
        Map<CauseSet, Double> counts = new LinkedHashMap<>();
        for (Observation row : sample.observations()) {
            if (row.isFailure()) {
                counts.merge(row.suspectsAmong(causes), row.weight(), Double::sum);
            }
        }
        double[] failures = failuresByCause(counts, causes);
        return new Masking(counts.entrySet().stream()
                .filter(seen -> seen.getKey().size() > 1)
                .map(seen -> new Finding(
                        seen.getKey().size() == causes ? CauseSet.NONE : seen.getKey(),
                        Math.min(1, seen.getValue() / seen.getKey().sum(failures))))
                .toList());
    }

    /** Returns all that may be recorded among some number of causes, the single ones first. */
    public List<Finding> findings(int causes) {
        List<Finding> sets = masked.stream()
                .map(set -> set.suspects().isEmpty() ? new Finding(CauseSet.upTo(causes), set.chance()) : set)
                .toList();
        List<Finding> all = new ArrayList<>();
        for (int cause = 1; cause <= causes; cause++) {
            double found = 1;
            for (Finding set : sets) {
                found -= set.suspects().contains(cause) ? set.chance() : 0;
            }
            all.add(new Finding(CauseSet.of(cause), Math.max(0, found)));
        }
        all.addAll(sets);
        return all;
    }

    /** Shares out each set's failures in proportion to its members' totals, until those settle. */
    private static double[] failuresByCause(Map<CauseSet, Double> counts, int causes) {
        double[] failures = new double[causes];
        Arrays.fill(failures, 1);
        for (int round = 0; round < ROUNDS; round++) {
            double[] before = failures.clone();
            Arrays.fill(failures, 0);
            counts.forEach((set, count) -> {
                double total = set.sum(before);
                for (int cause : set.numbers()) {
                    failures[cause - 1] += count * before[cause - 1] / total;
                }
            });
        }
        return failures;
    }
}
