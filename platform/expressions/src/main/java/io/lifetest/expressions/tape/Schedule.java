package io.lifetest.expressions.tape;

import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Deals the steps that depend on the parameters into passes. Exponentials and logarithms go a whole column at a time, and the
 * arithmetic between them shares one loop over the rows, in which most values never leave the registers.
 */
final class Schedule {
    /** A loop of three times as many takes the optimising compiler a second, and runs no faster. */
    private static final int MOST_STEPS = 48;

    /** Passes take turns in this order. */
    private static final List<Kind> ROUND = List.of(Kind.NUMBERS, Kind.ROWS, Kind.COLUMNS);

    /** How a pass runs its steps. */
    enum Kind {
        NUMBERS,
        ROWS,
        COLUMNS
    }

    /** Takes the places of its steps, each after its operands. */
    record Pass(Kind kind, List<Integer> places) {}

    private final List<Pass> passes = new ArrayList<>();
    private final int[] columns;
    private int columnCount;

    Schedule(Steps steps) {
        int count = steps.nodes.length;
        int[] turns = new int[count];
        List<Integer> varying = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (steps.nodes[i].usesParameters && steps.nodes[i].op != Op.INPUT) {
                int earliest = 0;
                for (int operand : steps.operands[i]) {
                    earliest = Math.max(earliest, readyAt(steps, turns, operand));
                }
                turns[i] = earliest + Math.floorMod(ROUND.indexOf(kind(steps.nodes[i])) - earliest, ROUND.size());
                varying.add(i);
            }
        }
        varying = withJointsTogether(steps, varying);
        varying.sort(Comparator.comparingInt(place -> turns[place]));
        int[] passOf = new int[count];
        for (int place : varying) {
            List<Integer> open =
                    passes.isEmpty() ? List.of() : passes.get(passes.size() - 1).places();
            boolean isFull = open.size() >= MOST_STEPS && steps.jointWith(place).indexOf(place) <= 0;
            if (open.isEmpty() || turns[open.get(0)] != turns[place] || isFull) {
                passes.add(new Pass(kind(steps.nodes[place]), new ArrayList<>()));
            }
            passOf[place] = passes.size() - 1;
            passes.get(passOf[place]).places().add(place);
        }
        columns = new int[count];
        Arrays.fill(columns, -1);
        for (int place : varying) {
            for (int operand : steps.operands[place]) {
                if (passOf[operand] != passOf[place] || steps.nodes[operand].op == Op.INPUT) {
                    keep(steps, operand);
                }
            }
            if (kind(steps.nodes[place]) == Kind.COLUMNS) {
                keep(steps, place);
            }
        }
        Arrays.stream(steps.results).forEach(result -> keep(steps, result));
    }

    /** Deals steps that are to be worked out at one time, and so need no columns. */
    Schedule(int[] places) {
        List<Integer> all = Arrays.stream(places).boxed().toList();
        for (int from = 0; from < places.length; from += MOST_STEPS) {
            passes.add(new Pass(Kind.NUMBERS, all.subList(from, Math.min(places.length, from + MOST_STEPS))));
        }
        columns = new int[0];
    }

    List<Pass> passes() {
        return passes;
    }

    /** Returns the working column of a step that outlasts its pass, and otherwise −1. */
    int column(int place) {
        return columns[place];
    }

    int columnCount() {
        return Math.max(1, columnCount);
    }

    private void keep(Steps steps, int place) {
        if (columns[place] < 0 && steps.nodes[place].usesTime && steps.nodes[place].usesParameters) {
            columns[place] = columnCount++;
        }
    }

    /** Steps that share their operands can follow one another, and so share a pass and a sum. */
    private static List<Integer> withJointsTogether(Steps steps, List<Integer> places) {
        Set<Integer> ordered = new LinkedHashSet<>();
        for (int place : places) {
            ordered.add(place);
            ordered.addAll(steps.jointWith(place));
        }
        return new ArrayList<>(ordered);
    }

    /** A total is complete only once its loop has ended. */
    private static int readyAt(Steps steps, int[] turns, int place) {
        return steps.nodes[place].usesParameters && steps.nodes[place].op.isTotal() ? turns[place] + 1 : turns[place];
    }

    private static Kind kind(Node node) {
        return switch (node.op) {
            case TOTAL -> Kind.ROWS;
            case TOTAL_OF_LOGS -> Kind.COLUMNS;
            case EXP, EXPM1, LOG, LOG1P -> node.usesTime ? Kind.COLUMNS : Kind.NUMBERS;
            default -> node.usesTime ? Kind.ROWS : Kind.NUMBERS;
        };
    }
}
