package io.lifetest.simulation.planning;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.simulation.TestRegion;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The levels that a search may choose, as points: one of the given settings, with a position from 0 to 1 along each stress. */
public final class LevelSpace {
    private static final int FINEST_GRID = 32;
    private static final int USUAL_CANDIDATES = 1000;
    private static final int MOST_CANDIDATES = 5000;

    private final Conditions settings;
    private final List<StressRange> stresses = new ArrayList<>();
    private final List<Point> grid;

    /** A setting is counted from 1. */
    record Point(int setting, List<Double> position) {
        /** By setting, and then from mild to harsh. */
        static final Comparator<Point> ORDER = Comparator.comparingInt(Point::setting)
                .thenComparingDouble(point ->
                        point.position().stream().mapToDouble(place -> place).sum());

        Point with(int stress, double place) {
            List<Double> other = new ArrayList<>(position);
            other.set(stress, place);
            return new Point(setting, List.copyOf(other));
        }
    }

    /**
     * Checks the region.
     *
     * @throws InputException unless each condition of the effects has either a range or levels
     */
    public LevelSpace(TestRegion region) {
        Effects effects = region.effects();
        if (effects.isEmpty()) {
            throw InputException.of(
                    "A search for levels needs an effect; add one, as with ",
                    Message.option("effect", "life ~ arrhenius(celsius)"),
                    ".");
        }
        if (effects.schedule().isPresent()) {
            throw InputException.of(
                    "A search for levels chooses constant stresses; leave out ",
                    Message.option("stress"),
                    ", or appraise the schedule with ",
                    Message.option("scheme"),
                    ".");
        }
        settings = region.levels();
        Conditions highest = Conditions.of(List.of(region.highest()));
        Conditions lowest = Conditions.of(List.of(region.lowest()));
        requireEachOnce(effects, highest, lowest);
        Conditions use = Conditions.of(List.of(effects.use()));
        for (String column : highest.columns()) {
            if (lowest.find(column).isEmpty() && use.find(column).isEmpty()) {
                throw InputException.of(
                        "The range of " + column + " has no lower end; give ",
                        Message.option("use", column + "=VALUE"),
                        " or ",
                        Message.option("lowest", column + "=VALUE"),
                        ".");
            }
            stresses.add(StressRange.of(
                    effects,
                    column,
                    number(lowest.find(column).isPresent() ? lowest : use, column),
                    number(highest, column)));
        }
        grid = newGrid();
    }

    public Conditions candidates() {
        return Conditions.of(grid.stream().map(this::conditions).toList());
    }

    List<Point> grid() {
        return grid;
    }

    List<Spec.Argument> conditions(Point point) {
        return conditions(point, StressRange::at);
    }

    /** Returns the nearest conditions that are written with few digits. */
    List<Spec.Argument> roundConditions(Point point) {
        return conditions(point, StressRange::roundAt);
    }

    private List<Spec.Argument> conditions(Point point, ToDoubleBiFunction<StressRange, Double> value) {
        return Stream.concat(
                        IntStream.range(0, stresses.size())
                                .mapToObj(i -> new Spec.Argument(
                                        stresses.get(i).column(),
                                        new Value.Scalar(value.applyAsDouble(
                                                stresses.get(i),
                                                point.position().get(i))))),
                        settings.setting(point.setting()).stream())
                .toList();
    }

    private void requireEachOnce(Effects effects, Conditions highest, Conditions lowest) {
        Stream.of(highest, lowest, settings)
                .flatMap(table -> table.columns().stream())
                .filter(column -> effects.columns().stream().noneMatch(column::equalsIgnoreCase))
                .findFirst()
                .ifPresent(column -> {
                    throw InputException.unknown("condition", column, effects.columns());
                });
        for (String column : effects.columns()) {
            boolean hasRange = highest.find(column).isPresent();
            if (hasRange == settings.find(column).isPresent()) {
                throw hasRange
                        ? InputException.of(
                                column + " is in both ",
                                Message.option("highest"),
                                " and ",
                                Message.option("levels"),
                                "; give it in one of them.")
                        : InputException.of(
                                "The search needs to know where " + column + " may be tested; give ",
                                Message.option("highest", column + "=VALUE"),
                                ", or its levels with ",
                                Message.option("levels"),
                                ".");
            }
            if (!hasRange && lowest.find(column).isPresent()) {
                throw InputException.of(
                        column + " is in both ",
                        Message.option("lowest"),
                        " and ",
                        Message.option("levels"),
                        "; give a range or levels.");
            }
        }
    }

    private List<Point> newGrid() {
        int intervals = FINEST_GRID;
        while (intervals > 2 && sizeWith(intervals) > USUAL_CANDIDATES) {
            intervals /= 2;
        }
        if (sizeWith(intervals) > MOST_CANDIDATES) {
            throw InputException.of(
                    "These conditions make " + Text.number(sizeWith(intervals))
                            + " candidate levels, and a search takes " + MOST_CANDIDATES + "; list fewer with ",
                    Message.option("levels"),
                    ".");
        }
        double steps = intervals;
        List<Point> points = IntStream.rangeClosed(1, settings.size())
                .mapToObj(setting ->
                        new Point(setting, stresses.stream().map(any -> 0.0).toList()))
                .toList();
        for (int i = 0; i < stresses.size(); i++) {
            int stress = i;
            points = points.stream()
                    .flatMap(point ->
                            IntStream.rangeClosed(0, (int) steps).mapToObj(step -> point.with(stress, step / steps)))
                    .toList();
        }
        return points;
    }

    private double sizeWith(int intervals) {
        return settings.size() * Math.pow(intervals + 1, stresses.size());
    }

    private static double number(Conditions table, String column) {
        return table.number(table.find(column).orElseThrow(), 1);
    }
}
