package io.lifetest.expressions.tape;

import io.lifetest.expressions.symbolic.JointFunction;
import io.lifetest.expressions.symbolic.Node;
import io.lifetest.expressions.symbolic.Op;
import io.lifetest.expressions.symbolic.Opaque;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.LogSpace;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the body of one pass, whose arguments are those of {@link ColumnTape.Code#run}. */
final class PassWriter {
    private static final int PARAMETERS = 0;
    private static final int VALUES = 1;
    private static final int KEPT = 2;
    private static final int WORK = 3;
    private static final int LENGTH = 4;
    private static final int ROW = 5;

    private final Steps steps;
    private final Schedule schedule;
    private final MethodVisitor code;

    /** The local variables that hold steps' numbers and columns, by the steps' places. */
    private final Map<Integer, Integer> numbers = new HashMap<>();

    private final Map<Integer, Integer> columns = new HashMap<>();

    /** Those that hold a joint function's answers, by the place of its first step. */
    private final Map<Integer, Integer> answers = new HashMap<>();

    private int locals = ROW + 1;

    PassWriter(Steps steps, Schedule schedule, MethodVisitor code) {
        this.steps = steps;
        this.schedule = schedule;
        this.code = code;
    }

    void write(Schedule.Pass pass) {
        switch (pass.kind()) {
            case NUMBERS -> pass.places().forEach(place -> storeValue(place, () -> compute(place)));
            case ROWS -> writeLoop(pass.places());
            case COLUMNS -> writeColumns(pass.places());
        }
    }

    /** An exponential and the same less 1 are worked out together, where the first of them stands. */
    private void writeColumns(List<Integer> places) {
        Set<Integer> written = new HashSet<>();
        for (int place : places) {
            OptionalInt exp = sibling(places, place, Op.EXP);
            OptionalInt expm1 = sibling(places, place, Op.EXPM1);
            if (exp.isEmpty() || expm1.isEmpty() || (place != exp.getAsInt() && place != expm1.getAsInt())) {
                writeColumn(place);
            } else if (written.add(steps.operands[place][0])) {
                findColumn(steps.operands[place][0]);
                findColumn(exp.getAsInt());
                findColumn(expm1.getAsInt());
                code.visitVarInsn(Opcodes.ILOAD, LENGTH);
                call(ArrayMath.class, "expAndExpm1", "([D[D[DI)V");
            }
        }
    }

    private OptionalInt sibling(List<Integer> places, int place, Op op) {
        return places.stream()
                .mapToInt(other -> other)
                .filter(other -> steps.nodes[other].op == op && steps.operands[other][0] == steps.operands[place][0])
                .findFirst();
    }

    private void writeColumn(int place) {
        Op op = steps.nodes[place].op;
        Runnable call = () -> {
            findColumn(steps.operands[place][0]);
            findColumn(op.isTotal() ? steps.operands[place][1] : place);
            code.visitVarInsn(Opcodes.ILOAD, LENGTH);
            call(
                    ArrayMath.class,
                    op.isTotal() ? "sumOfLogs" : op.name().toLowerCase(Locale.ROOT),
                    op.isTotal() ? "([D[DI)D" : "([D[DI)V");
        };
        if (op.isTotal()) {
            storeValue(place, call);
        } else {
            call.run();
        }
    }

    private void writeLoop(List<Integer> places) {
        List<Integer> totals =
                places.stream().filter(place -> steps.nodes[place].op.isTotal()).toList();
        places.forEach(place -> prepare(place, places));
        Label start = new Label();
        Label end = new Label();
        code.visitInsn(Opcodes.ICONST_0);
        code.visitVarInsn(Opcodes.ISTORE, ROW);
        code.visitLabel(start);
        code.visitVarInsn(Opcodes.ILOAD, ROW);
        code.visitVarInsn(Opcodes.ILOAD, LENGTH);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        places.stream().filter(place -> !steps.nodes[place].op.isTotal()).forEach(this::writeCell);
        totals.stream()
                .collect(Collectors.groupingBy(place -> steps.operands[place][1], TreeMap::new, Collectors.toList()))
                .forEach(this::writeTotals);
        code.visitIincInsn(ROW, 1);
        code.visitJumpInsn(Opcodes.GOTO, start);
        code.visitLabel(end);
        totals.forEach(place -> storeValue(place, () -> load(place)));
    }

    /** Fetches before the loop whatever a step takes from earlier passes, and starts a total at 0. */
    private void prepare(int place, List<Integer> own) {
        for (int operand : steps.operands[place]) {
            if (steps.nodes[operand].usesTime && !own.contains(operand)) {
                holdColumn(operand);
            } else if (!steps.nodes[operand].usesTime && !numbers.containsKey(operand)) {
                load(operand);
                holdNumber(operand);
            }
        }
        if (steps.nodes[place].op.isTotal()) {
            code.visitInsn(Opcodes.DCONST_0);
            holdNumber(place);
        } else if (schedule.column(place) >= 0) {
            holdColumn(place);
        }
    }

    private void writeCell(int place) {
        compute(place);
        holdNumber(place);
        if (columns.containsKey(place)) {
            code.visitVarInsn(Opcodes.ALOAD, columns.getOrDefault(place, 0));
            code.visitVarInsn(Opcodes.ILOAD, ROW);
            load(place);
            code.visitInsn(Opcodes.DASTORE);
        }
    }

    /** A hazard that is 0 or undefined does no harm where nothing failed, so a row of no weight is passed over. */
    private void writeTotals(int weights, List<Integer> totals) {
        Label next = new Label();
        load(weights);
        code.visitInsn(Opcodes.DCONST_0);
        code.visitInsn(Opcodes.DCMPL);
        code.visitJumpInsn(Opcodes.IFEQ, next);
        for (int total : totals) {
            load(total);
            load(weights);
            load(steps.operands[total][0]);
            code.visitInsn(Opcodes.DMUL);
            code.visitInsn(Opcodes.DADD);
            holdNumber(total);
        }
        code.visitLabel(next);
    }

    /** The commonest operations are written out, and must do just what {@link Op#apply} does. */
    private void compute(int place) {
        Node node = steps.nodes[place];
        switch (node.op) {
            case PARAMETER -> element(PARAMETERS, (int) node.number, Opcodes.DALOAD);
            case OPAQUE -> callOpaque(place);
            case ADD -> instruction(place, 2, Opcodes.DADD);
            case MULTIPLY -> instruction(place, 2, Opcodes.DMUL);
            case DIVIDE -> instruction(place, 2, Opcodes.DDIV);
            case NEGATE -> instruction(place, 1, Opcodes.DNEG);
            case EXP -> function(place, 1, Math.class, "exp");
            case LOG -> function(place, 1, ArrayMath.class, "log");
            case LOG1P -> function(place, 1, LogSpace.class, "log1p");
            case EXPM1 -> function(place, 1, LogSpace.class, "expm1");
            case LOG_RATIO -> function(place, 2, LogSpace.class, "logRatio");
            case MAX -> function(place, 2, Math.class, "max");
            case DECAY_IF_POSITIVE -> function(place, 2, Op.class, "decayIfPositive");
            case LOGISTIC_TAIL -> function(place, 2, Op.class, "logisticTail");
            case MINUS_SIZE -> function(place, 1, Op.class, "minusSize");
            case EXPREL -> function(place, 2, Op.class, "exprel");
            case LOST_BY_COMPLEMENT -> function(place, 2, Op.class, "lostByComplement");
            case FIRST_IF_NEGLIGIBLE -> function(place, 2, Op.class, "firstIfNegligible");
            case SWAMPED -> function(place, 2, Op.class, "swamped");
            case NOT_NEGATIVE -> function(place, 1, Op.class, "notNegative");
            case EXPREL_SLOPE -> function(place, 2, LogSpace.class, "logExprelSlope");
            case EXPREL_BEND -> function(place, 2, LogSpace.class, "logExprelBend");
            default -> {
                List<Integer> joint = steps.jointWith(place);
                if (joint.isEmpty()) {
                    callOn(node.op, place, "apply", "(DDD)D");
                } else {
                    answer(place, joint);
                }
            }
        }
    }

    private void callOpaque(int place) {
        code.visitLdcInsn(TapeCompiler.nodeAt(place));
        code.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(Node.class),
                "function",
                "()" + Type.getDescriptor(Opaque.class),
                false);
        int[] operands = steps.operands[place];
        push(operands.length);
        code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_DOUBLE);
        for (int k = 0; k < operands.length; k++) {
            code.visitInsn(Opcodes.DUP);
            push(k);
            load(operands[k]);
            code.visitInsn(Opcodes.DASTORE);
        }
        code.visitMethodInsn(Opcodes.INVOKEINTERFACE, Type.getInternalName(Opaque.class), "at", "([D)D", true);
    }

    private void answer(int place, List<Integer> joint) {
        JointFunction function = JointFunction.answering(
                        joint.stream().map(step -> steps.nodes[step].op).toList())
                .orElseThrow();
        if (!answers.containsKey(joint.get(0))) {
            callOn(function, place, "at", "(DDD)[D");
            answers.put(joint.get(0), locals);
            code.visitVarInsn(Opcodes.ASTORE, locals++);
        }
        element(answers.getOrDefault(joint.get(0), 0), function.place(steps.nodes[place].op), Opcodes.DALOAD);
    }

    private void callOn(Enum<?> constant, int place, String method, String signature) {
        Type owner = Type.getType(constant.getDeclaringClass());
        code.visitFieldInsn(Opcodes.GETSTATIC, owner.getInternalName(), constant.name(), owner.getDescriptor());
        loadOperands(place, 3);
        code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner.getInternalName(), method, signature, false);
    }

    private void instruction(int place, int operands, int opcode) {
        loadOperands(place, operands);
        code.visitInsn(opcode);
    }

    private void function(int place, int operands, Class<?> owner, String name) {
        loadOperands(place, operands);
        call(owner, name, "(" + "D".repeat(operands) + ")D");
    }

    private void call(Class<?> owner, String name, String signature) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, signature, false);
    }

    private void loadOperands(int place, int count) {
        int[] operands = steps.operands[place];
        for (int k = 0; k < count; k++) {
            load(operands[k]);
        }
    }

    /** Puts a step's number, or its value in this row, on the stack. */
    private void load(int place) {
        Integer number = numbers.get(place);
        Integer column = columns.get(place);
        if (number != null) {
            code.visitVarInsn(Opcodes.DLOAD, number);
        } else if (column != null) {
            code.visitVarInsn(Opcodes.ALOAD, column);
            code.visitVarInsn(Opcodes.ILOAD, ROW);
            code.visitInsn(Opcodes.DALOAD);
        } else {
            element(VALUES, place, Opcodes.DALOAD);
        }
    }

    private void holdNumber(int place) {
        if (!numbers.containsKey(place)) {
            numbers.put(place, locals);
            locals += 2;
        }
        code.visitVarInsn(Opcodes.DSTORE, numbers.getOrDefault(place, 0));
    }

    private void holdColumn(int place) {
        if (!columns.containsKey(place)) {
            findColumn(place);
            columns.put(place, locals);
            code.visitVarInsn(Opcodes.ASTORE, locals++);
        }
    }

    private void findColumn(int place) {
        boolean varies = steps.nodes[place].usesParameters;
        element(varies ? WORK : KEPT, varies ? schedule.column(place) : place, Opcodes.AALOAD);
    }

    private void storeValue(int place, Runnable value) {
        code.visitVarInsn(Opcodes.ALOAD, VALUES);
        push(place);
        value.run();
        code.visitInsn(Opcodes.DASTORE);
    }

    private void element(int array, int index, int opcode) {
        code.visitVarInsn(Opcodes.ALOAD, array);
        push(index);
        code.visitInsn(opcode);
    }

    private void push(int number) {
        if (number <= Short.MAX_VALUE) {
            code.visitIntInsn(Opcodes.SIPUSH, number);
        } else {
            code.visitLdcInsn(number);
        }
    }
}
