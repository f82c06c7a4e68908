package io.lifetest.structures;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.api.data.Conditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The conditions that each group lives through. Without a schedule a group has one setting, of its own number.
 *
 * @param groups the conditions that the data record
 * @param settings every distinct set of constant conditions
 * @param steps for each group, or none without a schedule
 */
record StressHistory(Conditions groups, Conditions settings, List<Steps> steps) {
    static final String FROM = "from";
    private static final String TO = "to";

    /** The time after which each step holds, and its place among the settings, counted from 0. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Steps(double[] starts, int[] settings) {}

    private static final double[] FROM_ZERO = {0};

    static StressHistory constant(Conditions groups) {
        return new StressHistory(groups, groups, List.of());
    }

    /**
     * Gives each group the steps that agree with it in every column that the two tables share.
     *
     * @throws InputException if a group has none, or they do not cover its times from 0
     */
    static StressHistory under(Conditions schedule, Conditions groups) {
        if (Stream.of(schedule, groups)
                        .flatMap(table -> table.timeUnit().stream())
                        .distinct()
                        .count()
                > 1) {
            throw InputException.inData(
                    "The times are in " + groups.timeUnit().orElseThrow() + ", and those of the stress schedule in "
                            + schedule.timeUnit().orElseThrow() + "; give both in one unit.");
        }
        List<String> changing = stresses(schedule).stream()
                .filter(name -> groups.find(name).isEmpty())
                .toList();
        Conditions.Builder settings = Conditions.builder(
                Stream.concat(groups.columns().stream(), changing.stream()).toList());
        List<Steps> steps = new ArrayList<>();
        for (int group = 1; group <= groups.size(); group++) {
            int[] rows = rowsFor(schedule, groups, group);
            int[] places = new int[rows.length];
            for (int step = 0; step < rows.length; step++) {
                for (int column = 0; column < groups.columns().size(); column++) {
                    copy(groups, column, group, settings, column);
                }
                for (int i = 0; i < changing.size(); i++) {
                    copy(
                            schedule,
                            schedule.find(changing.get(i)).orElseThrow(),
                            rows[step],
                            settings,
                            groups.columns().size() + i);
                }
                places[step] = settings.endRow(0) - 1;
            }
            steps.add(new Steps(starts(schedule, rows, groups), places));
        }
        for (int group = 1; group <= groups.size() && schedule.find(TO).isPresent(); group++) {
            requireCovered(schedule, rowsFor(schedule, groups, group), groups.lastTime(group));
        }
        return new StressHistory(groups, settings.build(), List.copyOf(steps));
    }

    /** Returns a schedule's columns but for its times. */
    static List<String> stresses(Conditions schedule) {
        return schedule.columns().stream()
                .filter(name -> !name.equalsIgnoreCase(FROM) && !name.equalsIgnoreCase(TO))
                .toList();
    }

    boolean isConstant() {
        return steps.isEmpty();
    }

    Steps of(int group) {
        return isConstant() ? new Steps(FROM_ZERO, new int[] {group - 1}) : steps.get(group - 1);
    }

    private static int[] rowsFor(Conditions schedule, Conditions groups, int group) {
        List<String> shared = shared(schedule, groups);
        int[] rows = IntStream.rangeClosed(1, schedule.size())
                .filter(row -> shared.stream()
                        .allMatch(name -> schedule.text(schedule.find(name).orElseThrow(), row)
                                .equals(groups.text(groups.find(name).orElseThrow(), group))))
                .toArray();
        if (rows.length == 0) {
            throw InputException.inData(
                    "The stress schedule has no steps for " + groups.describe(group) + "; add them.");
        }
        return rows;
    }

    private static List<String> shared(Conditions schedule, Conditions groups) {
        return stresses(schedule).stream()
                .filter(name -> groups.find(name).isPresent())
                .toList();
    }

    private static double[] starts(Conditions schedule, int[] rows, Conditions groups) {
        int from = schedule.find(FROM).orElseThrow();
        double[] starts = Arrays.stream(rows)
                .mapToDouble(row -> schedule.number(from, row))
                .toArray();
        for (int step = 0; step < starts.length; step++) {
            if (step == 0 ? starts[0] != 0 : !(starts[step] > starts[step - 1])) {
                Message sharing = Message.join(
                        "",
                        shared(schedule, groups).stream()
                                .map(name -> Message.of(
                                        " If the data's " + name + " only says which step a unit was in, add ",
                                        Message.option("column", "ignore=" + name),
                                        "."))
                                .toList());
                throw InputException.of(
                        describe(schedule, rows[step])
                                + "; start each test at 0 and list its steps in rising order. Tests with other steps need a column"
                                + " that names them, in the schedule and in the data.",
                        sharing);
            }
        }
        return starts;
    }

    /** An end that is a word leaves its step open. */
    private static void requireCovered(Conditions schedule, int[] rows, double lastTime) {
        int to = schedule.find(TO).orElseThrow();
        int from = schedule.find(FROM).orElseThrow();
        for (int step = 0; step < rows.length; step++) {
            double end = schedule.number(to, rows[step]);
            String ending = describe(schedule, rows[step]) + ", that ends at " + Text.number(end);
            if (step + 1 < rows.length) {
                double next = schedule.number(from, rows[step + 1]);
                if (Math.abs(next - end) > 1e-9 * next) {
                    throw new InputException(ending + ", but the next starts at " + Text.number(next)
                            + "; make them meet, with a step of its own for any pause.");
                }
            } else if (lastTime > end * (1 + 1e-9)) {
                throw InputException.inData(ending + ", but the data go on to " + Text.number(lastTime)
                        + "; add the later steps, or leave that end empty if the step went on.");
            }
        }
    }

    private static String describe(Conditions schedule, int row) {
        return "The stress schedule has a step from "
                + schedule.text(schedule.find(FROM).orElseThrow(), row)
                + (schedule.line(row).isPresent() ? ", on " + schedule.place(row) : "");
    }

    private static void copy(Conditions source, int column, int group, Conditions.Builder target, int place) {
        double number = source.number(column, group);
        if (Double.isNaN(number)) {
            target.set(place, source.text(column, group));
        } else {
            target.set(place, number);
        }
    }
}
