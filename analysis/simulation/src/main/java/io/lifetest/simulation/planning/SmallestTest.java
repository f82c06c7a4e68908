package io.lifetest.simulation.planning;

import io.lifetest.simulation.Limits;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Finds the smallest of a line of test sizes at which some removals reach a relative standard error. */
public final class SmallestTest {
    public static final String CRITERION = Criterion.RELATIVE_ERROR.id();

    /** Many sizes are tried, so each gets less of a budget than a single search. */
    private static final double BUDGET = 1e6;

    private SmallestTest() {}

    /**
     * Doubles the size and then bisects, which takes a larger test to be no worse. Gives nothing if even the largest
     * falls short.
     *
     * @param units with n alone given, m is sought; with m alone, n; with neither, n, of which a share fail
     */
    public static Optional<RemovalSearch.Result> find(
            Goal goal, double wanted, Limits limits, OptionalInt units, OptionalInt failures, double share) {
        IntFunction<RemovalSearch.Result> at = size -> new RemovalSearch(
                        goal,
                        CRITERION,
                        limits,
                        units.orElse(size),
                        units.isPresent() ? size : failures.orElse((int) Math.ceil(share * size - 1e-9)))
                .run(BUDGET);
        // Growing is no use once the units and failures alone cost too much, or more failures have made it too long.
        Predicate<RemovalSearch.Result> isEnough = result -> {
            Removals best = result.best();
            boolean hopeless = limits.costOf(best.units(), best.failures(), 0) > limits.cost()
                    || (units.isPresent() && best.excess() > 0);
            return hopeless || reaches(best, wanted);
        };
        int most = units.orElse(Uniformisation.MOST_UNITS);
        int tooSmall = failures.orElse(1) - 1;
        int size = tooSmall + 1;
        RemovalSearch.Result found = at.apply(size);
        while (!isEnough.test(found)) {
            if (size >= most) {
                return Optional.empty();
            }
            tooSmall = size;
            size = Math.min(most, 2 * size);
            found = at.apply(size);
        }
        while (size - tooSmall > 1) {
            int middle = (size + tooSmall) / 2;
            RemovalSearch.Result tried = at.apply(middle);
            if (isEnough.test(tried)) {
                size = middle;
                found = tried;
            } else {
                tooSmall = middle;
            }
        }
        return Optional.of(found).filter(result -> reaches(result.best(), wanted));
    }

    private static boolean reaches(Removals plan, double wanted) {
        return plan.excess() == 0 && plan.criterion() <= wanted * (1 + 1e-9);
    }
}
