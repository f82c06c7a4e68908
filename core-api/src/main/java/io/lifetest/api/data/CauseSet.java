package io.lifetest.api.data;

import io.lifetest.api.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * Some of a model's causes of failure, which are counted from 1.
 *
 * @param bits the lowest stands for the first cause
 */
@API(status = API.Status.EXPERIMENTAL)
public record CauseSet(long bits) {
    /** The most causes that a model can have. */
    public static final int MOST = Long.SIZE;

    /** How a data file writes a cause that may be any. */
    public static final String UNKNOWN = "unknown";

    public static final CauseSet NONE = new CauseSet(0);

    /**
     * Returns the set of these causes.
     *
     * @throws InputException unless each is from 1 to {@link #MOST}
     */
    public static CauseSet of(int... numbers) {
        long bits = 0;
        for (int number : numbers) {
            if (number < 1 || number > MOST) {
                throw new InputException("There is no cause " + number + "; count from 1 to " + MOST + ".");
            }
            bits |= 1L << (number - 1);
        }
        return new CauseSet(bits);
    }

    /** Returns the causes from 1 to a count. */
    public static CauseSet upTo(int count) {
        return new CauseSet(count >= MOST ? -1 : (1L << count) - 1);
    }

    /** Returns the causes in ascending order. */
    public int[] numbers() {
        int[] numbers = new int[size()];
        long left = bits;
        for (int i = 0; i < numbers.length; i++, left &= left - 1) {
            numbers[i] = Long.numberOfTrailingZeros(left) + 1;
        }
        return numbers;
    }

    public int size() {
        return Long.bitCount(bits);
    }

    public boolean isEmpty() {
        return bits == 0;
    }

    public boolean contains(int number) {
        return (bits >>> (number - 1) & 1) != 0;
    }

    public boolean containsAll(CauseSet other) {
        return (other.bits & ~bits) == 0;
    }

    public boolean intersects(CauseSet other) {
        return (bits & other.bits) != 0;
    }

    public CauseSet plus(CauseSet other) {
        return new CauseSet(bits | other.bits);
    }

    public CauseSet minus(CauseSet other) {
        return new CauseSet(bits & ~other.bits);
    }

    /** Adds up the members' entries in an array that has one for each cause. */
    public double sum(double[] byCause) {
        double sum = 0;
        for (long left = bits; left != 0; left &= left - 1) {
            sum += byCause[Long.numberOfTrailingZeros(left)];
        }
        return sum;
    }

    /** Returns the members' names as a data file writes them, such as {@code seal|bearing}. */
    public String describe(List<String> names) {
        return Arrays.stream(numbers())
                .mapToObj(number -> names.get(number - 1))
                .collect(Collectors.joining("|"));
    }

    @Override
    public String toString() {
        return Arrays.stream(numbers()).mapToObj(String::valueOf).collect(Collectors.joining("|"));
    }
}
