package io.lifetest.api.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Place;
import io.lifetest.api.Text;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * What the groups of a sample stand for: a table with a column for each condition, such as a temperature or a supplier, and a
 * row for each distinct setting. Groups are counted from 1, as {@link Observation#group} does. It is immutable.
 */
@API(status = API.Status.EXPERIMENTAL)
public final class Conditions {
    /** Pages let a long table grow, and be built, without being copied. */
    private static final int PAGE = 256;

    /** One group with no conditions, as in a test whose only stress follows a schedule. */
    public static final Conditions NONE = of(List.of(List.of()));

    private final List<String> columns;
    private final int size;
    private final long rows;

    /** Each holds {@link #PAGE} groups, a column after another. A word is a NaN whose payload is its place among the words. */
    private final double[][] pages;

    private final List<String> words;
    private final int[] lines;
    private final Place source;

    private final Map<Integer, String> references;
    private final Map<Integer, String> headings;
    private final double[] lastTimes;
    private final Optional<String> timeUnit;

    private Conditions(Builder builder) {
        references = Map.copyOf(builder.references);
        lastTimes = Arrays.copyOf(builder.lastTimes, builder.size);
        timeUnit = builder.timeUnit;
        headings = Map.copyOf(builder.headings);
        columns = builder.columns;
        size = builder.size;
        rows = builder.rows;
        pages = builder.pages.toArray(double[][]::new);
        words = List.copyOf(builder.words);
        lines = Arrays.copyOf(builder.lines, builder.size);
        source = builder.source;
    }

    public static Builder builder(List<String> columns) {
        return new Builder(columns);
    }

    /**
     * Reads settings such as {@code celsius=80, supplier=north}. A list, as in {@code celsius=[60, 80], volts=5}, gives a setting
     * for each of its numbers.
     *
     * @throws InputException if one is malformed or repeated, or they do not all name the same conditions
     */
    public static Conditions parse(List<String> settings) {
        return ConditionsParser.parse(settings);
    }

    /** Takes at least one setting, and throws as {@link #parse} does. */
    public static Conditions of(List<List<Spec.Argument>> settings) {
        return ConditionsParser.table(settings);
    }

    public List<String> columns() {
        return columns;
    }

    /** Returns a column's name as its file has it, with any unit. */
    public String heading(int column) {
        return headings.getOrDefault(column, columns.get(column));
    }

    /** Returns the place of a column, whatever its letter case. */
    public OptionalInt find(String name) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).equalsIgnoreCase(name))
                .findFirst();
    }

    /** Returns the number of groups. */
    public int size() {
        return size;
    }

    /** Returns the number of rows in the file that the table was gathered from, or 0 if it was typed. */
    public long rows() {
        return rows;
    }

    /** Returns a value, which is NaN for a word. */
    public double number(int column, int group) {
        int row = Objects.checkIndex(group - 1, size);
        return pages[row / PAGE][column * PAGE + row % PAGE];
    }

    /** Returns a copy of every group's {@link #number}. */
    public double[] numbers(int column) {
        double[] all = new double[size];
        for (int from = 0; from < size; from += PAGE) {
            System.arraycopy(pages[from / PAGE], column * PAGE, all, from, Math.min(PAGE, size - from));
        }
        return all;
    }

    public String text(int column, int group) {
        return text(number(column, group));
    }

    /** Returns a column's distinct values in order: any reference, the numbers, and then the words. */
    public List<String> levels(int column) {
        return Arrays.stream(numbers(column))
                .mapToLong(Double::doubleToRawLongBits)
                .distinct()
                .boxed()
                .sorted(Comparator.<Long>comparingDouble(Double::longBitsToDouble)
                        .thenComparing(bits -> text(Double.longBitsToDouble(bits))))
                .map(bits -> text(Double.longBitsToDouble(bits)))
                .sorted(Comparator.comparing(level -> !level.equals(references.get(column))))
                .toList();
    }

    /** Returns the first line of the file on which a group stands, if it came from one. */
    public OptionalLong line(int group) {
        return lines[group - 1] > 0 ? OptionalLong.of(lines[group - 1]) : OptionalLong.empty();
    }

    /** Returns that line as a place, which for columns in memory is a row. */
    @API(status = API.Status.EXPERIMENTAL)
    public Place place(int group) {
        return source.atLine(lines[group - 1]);
    }

    /** Returns the latest time on record in a group, which a stress schedule must cover; 0 if the table was typed. */
    public double lastTime(int group) {
        return lastTimes[group - 1];
    }

    /** Returns the unit of the times in the table's file, if its headings state one. */
    public Optional<String> timeUnit() {
        return timeUnit;
    }

    /** Returns a group's conditions as they would be typed. */
    public List<Spec.Argument> setting(int group) {
        return IntStream.range(0, columns.size())
                .mapToObj(column -> new Spec.Argument(
                        columns.get(column),
                        Double.isNaN(number(column, group))
                                ? new Spec(text(column, group), List.of())
                                : new Value.Scalar(number(column, group))))
                .toList();
    }

    /** Returns the same as text, such as {@code celsius=80, volts=5}. */
    public String describe(int group) {
        return describe(setting(group));
    }

    @Override
    public String toString() {
        return Text.count(size, "setting") + " of " + columns;
    }

    /** Returns the first group that another table lacks, or gives another value in any of that table's columns. */
    @SuppressWarnings("ReferenceEquality") // A model mostly holds the sample's own table, which may be long.
    Optional<Integer> firstUnlike(Conditions other) {
        if (other == this) {
            return Optional.empty();
        }
        int[] places =
                other.columns.stream().mapToInt(name -> find(name).orElse(-1)).toArray();
        for (int group = 1; group <= size; group++) {
            boolean alike = group <= other.size;
            for (int column = 0; alike && column < places.length; column++) {
                alike = places[column] >= 0
                        && (number(places[column], group) == other.number(column, group)
                                || text(places[column], group).equals(other.text(column, group)));
            }
            if (!alike) {
                return Optional.of(group);
            }
        }
        return Optional.empty();
    }

    static String describe(List<Spec.Argument> setting) {
        return setting.stream().map(Spec.Argument::toString).collect(Collectors.joining(", "));
    }

    private String text(double cell) {
        return Double.isNaN(cell) ? words.get((int) Double.doubleToRawLongBits(cell)) : Text.number(cell);
    }

    /** Gathers rows, and gives those that are alike one group. It holds primitive columns, since a million may all differ. */
    public static final class Builder {
        private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

        private final List<String> columns;
        private final List<double[]> pages = new ArrayList<>();

        /** The row at hand. */
        private final double[] cells;

        private final List<String> words = new ArrayList<>();
        private final Map<String, Integer> placeOfWord = new HashMap<>();
        private final Map<Integer, String> references = new HashMap<>();
        private final Map<Integer, String> headings = new HashMap<>();
        private int[] lines = new int[16];
        private Place source = Place.NOWHERE;
        private double[] lastTimes = new double[16];
        private Optional<String> timeUnit = Optional.empty();

        /** An open hash table: a row's hash in the upper half and its group in the lower, or 0 for an empty slot. */
        private long[] slots = new long[16];

        int size;
        long rows;

        private Builder(List<String> columns) {
            this.columns = List.copyOf(columns);
            this.cells = new double[columns.size()];
        }

        /** Sets a finite number in the row at hand. */
        public Builder set(int column, double number) {
            if (!Double.isFinite(number)) {
                throw new InputException(
                        columns.get(column) + " is " + Text.number(number) + "; give a finite number.");
            }
            cells[column] = number + 0.0;
            return this;
        }

        public Builder set(int column, String word) {
            int place = placeOfWord.computeIfAbsent(word, first -> words.size());
            if (place == words.size()) {
                words.add(word);
            }
            cells[column] = Double.longBitsToDouble(Double.doubleToRawLongBits(Double.NaN) | place);
            return this;
        }

        /**
         * Ends a row in which every column was set, and returns its group.
         *
         * @param line its place in a file, or 0
         */
        public int endRow(long line) {
            rows++;
            long mixed = 0;
            for (double cell : cells) {
                mixed = (Long.rotateLeft(mixed, 23) ^ Double.doubleToRawLongBits(cell)) * GOLDEN_RATIO;
            }
            long hash = ((mixed ^ (mixed >>> 32)) * GOLDEN_RATIO) >>> 32;
            int slot = home(hash);
            for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
                if (slots[slot] >>> 32 == hash && isAtHand((int) slots[slot] - 1)) {
                    return (int) slots[slot];
                }
            }
            append(line);
            slots[slot] = (hash << 32) | size;
            if (2 * size > slots.length) {
                growSlots();
            }
            return size;
        }

        /** Names the level that comes first in a column. */
        public Builder reference(int column, String level) {
            references.put(column, level);
            return this;
        }

        public Builder heading(int column, String heading) {
            headings.put(column, heading);
            return this;
        }

        /** Notes a time on record in a group. */
        public Builder lastsUntil(int group, double time) {
            lastTimes[group - 1] = Math.max(lastTimes[group - 1], time);
            return this;
        }

        /** Says what the rows come from. */
        @API(status = API.Status.EXPERIMENTAL)
        public Builder source(Place table) {
            source = table;
            return this;
        }

        public Builder timeUnit(String unit) {
            timeUnit = Optional.of(unit);
            return this;
        }

        public Conditions build() {
            return new Conditions(this);
        }

        /** Takes the hash's leading bits, so that growing the table moves its entries in order. */
        private int home(long hash) {
            return (int) ((hash * slots.length) >>> 32);
        }

        private boolean isAtHand(int row) {
            double[] page = pages.get(row / PAGE);
            boolean alike = true;
            for (int i = 0; alike && i < cells.length; i++) {
                alike = Double.doubleToRawLongBits(cells[i]) == Double.doubleToRawLongBits(page[i * PAGE + row % PAGE]);
            }
            return alike;
        }

        private void append(long line) {
            if (size % PAGE == 0) {
                pages.add(new double[cells.length * PAGE]);
            }
            double[] page = pages.get(size / PAGE);
            for (int i = 0; i < cells.length; i++) {
                page[i * PAGE + size % PAGE] = cells[i];
            }
            lastTimes = size == lastTimes.length ? Arrays.copyOf(lastTimes, 2 * size) : lastTimes;
            lines = size == lines.length ? Arrays.copyOf(lines, 2 * size) : lines;
            lines[size++] = (int) Math.min(line, Integer.MAX_VALUE);
        }

        private void growSlots() {
            long[] old = slots;
            slots = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    int slot = home(entry >>> 32);
                    while (slots[slot] != 0) {
                        slot = (slot + 1) & (slots.length - 1);
                    }
                    slots[slot] = entry;
                }
            }
        }
    }
}
