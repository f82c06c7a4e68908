package io.lifetest.distributions.assembly.formula.tape;

import io.lifetest.distributions.assembly.formula.symbolic.Node;
import io.lifetest.distributions.assembly.formula.symbolic.Op;
import io.lifetest.numerics.Scratch;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Formulas that total over a sample. One step runs over all the times, which spreads the cost of interpreting it, and
 * those that need no parameter run once for each sample. It is immutable.
 */
public final class ColumnTape {
    private static final Scratch NUMBERS = new Scratch();
    private static final Scratch COLUMNS = new Scratch();

    private final Steps steps;
    private final Step[] fixed;
    private final Step[] varying;
    private final int[] columns;
    private final int slotCount;

    /** What a step's operands are. The commonest steps on numbers have kinds of their own, to run without a second switch. */
    private enum Kind {
        SUM,
        PRODUCT,
        NEGATION,
        NUMBER,
        TOTAL,
        COLUMNS,
        NUMBER_AND_COLUMN,
        COLUMN_AND_NUMBER,
        THREE_OPERANDS
    }

    /** The places of a step and its operands among the steps, and of their columns: working ones count down from −1. */
    private record Step(Kind kind, Op op, int place, int a, int b, int column, int aColumn, int bColumn) {}

    public ColumnTape(List<Node> totals) {
        steps = new Steps(totals);
        columns = columnPlaces(steps);
        slotCount = Math.max(1, -Arrays.stream(columns).min().orElse(0));
        List<Step> all = IntStream.range(0, columns.length)
                .mapToObj(i -> new Step(
                        kind(steps.nodes[i]),
                        steps.nodes[i].op,
                        i,
                        steps.first[i],
                        steps.second[i],
                        columns[i],
                        columns[steps.first[i]],
                        columns[steps.second[i]]))
                .toList();
        fixed = all.stream()
                .filter(step -> !steps.nodes[step.place()].usesParameters)
                .toArray(Step[]::new);
        varying = all.stream()
                .filter(step -> steps.nodes[step.place()].usesParameters)
                .toArray(Step[]::new);
    }

    public Loaded load(double[] times, double[] failures, double[] exits) {
        return new Loaded(times, failures, exits);
    }

    /** A working column is used again once its last reader has run, so that all stay in the cache. */
    private static int[] columnPlaces(Steps steps) {
        int[] lastUse = new int[steps.nodes.length];
        for (int i = 0; i < lastUse.length; i++) {
            lastUse[steps.first[i]] = i;
            lastUse[steps.second[i]] = i;
            lastUse[steps.third[i]] = i;
        }
        int[] places = IntStream.range(0, lastUse.length).toArray();
        BitSet busy = new BitSet();
        for (int i = 0; i < places.length; i++) {
            if (steps.nodes[i].usesTime && steps.nodes[i].usesParameters) {
                places[i] = ~busy.nextClearBit(0);
                busy.set(~places[i]);
            }
            for (int operand : new int[] {steps.first[i], steps.second[i], steps.third[i]}) {
                if (lastUse[operand] == i && places[operand] < 0) {
                    busy.clear(~places[operand]);
                }
            }
        }
        return places;
    }

    private static Kind kind(Node node) {
        if (node.usesTime && node.c.id != node.b.id) {
            return Kind.THREE_OPERANDS;
        }
        if (node.usesTime) {
            return !node.a.usesTime ? Kind.NUMBER_AND_COLUMN : node.b.usesTime ? Kind.COLUMNS : Kind.COLUMN_AND_NUMBER;
        }
        return switch (node.op) {
            case ADD -> Kind.SUM;
            case MULTIPLY -> Kind.PRODUCT;
            case NEGATE -> Kind.NEGATION;
            case TOTAL -> Kind.TOTAL;
            default -> Kind.NUMBER;
        };
    }

    /** The tape with one sample's steps worked out. */
    public final class Loaded {
        private final double[] known = new double[steps.nodes.length];
        private final double[][] kept = new double[steps.nodes.length][];
        private final int length;

        private Loaded(double[] times, double[] failures, double[] exits) {
            length = times.length;
            double[] none = new double[0];
            for (Step step : fixed) {
                Node node = steps.nodes[step.place()];
                if (node.usesTime && node.isLeaf()) {
                    kept[step.place()] = node.op == Op.TIME ? times : node.op == Op.FAILURES ? failures : exits;
                } else {
                    kept[step.place()] = node.usesTime ? new double[length] : none;
                    known[step.place()] = take(step, none, known, kept);
                }
            }
        }

        /** Returns every step's value, in an array that this thread's next run overwrites. */
        public double[] run(double[] p) {
            double[] values = NUMBERS.columns(1, known.length)[0];
            System.arraycopy(known, 0, values, 0, known.length);
            double[][] work = COLUMNS.columns(slotCount, length);
            for (Step step : varying) {
                Kind kind = step.kind();
                double a = values[step.a()];
                double b = values[step.b()];
                values[step.place()] = kind == Kind.SUM
                        ? a + b
                        : kind == Kind.NEGATION ? -a : kind == Kind.PRODUCT ? a * b : take(step, p, values, work);
            }
            return values;
        }

        /** Picks one formula's value from a run. */
        public double result(double[] values, int formula) {
            return values[steps.results[formula]];
        }

        /** Returns the step's number, or fills its column and returns 0. */
        private double take(Step step, double[] p, double[] values, double[][] work) {
            double[] a = column(step.aColumn(), work);
            double[] b = column(step.bColumn(), work);
            double[] out = column(step.column(), work);
            switch (step.kind()) {
                case COLUMNS -> Columns.apply(step.op(), a, b, out, length);
                case NUMBER_AND_COLUMN -> Columns.apply(step.op(), values[step.a()], true, b, out, length);
                case COLUMN_AND_NUMBER -> Columns.apply(step.op(), values[step.b()], false, a, out, length);
                case THREE_OPERANDS -> {
                    for (int row = 0; row < length; row++) {
                        out[row] = step.op()
                                .apply(
                                        operand(step.a(), row, values, work),
                                        operand(step.b(), row, values, work),
                                        operand(steps.third[step.place()], row, values, work));
                    }
                }
                default -> {
                    return step.kind() == Kind.TOTAL
                            ? Columns.total(a, b, length)
                            : steps.scalar(step.place(), p, values);
                }
            }
            return 0;
        }

        private double operand(int place, int row, double[] values, double[][] work) {
            return steps.nodes[place].usesTime ? column(columns[place], work)[row] : values[place];
        }

        private double[] column(int place, double[][] work) {
            return place < 0 ? work[~place] : kept[place];
        }
    }
}
