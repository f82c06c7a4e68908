package io.lifetest.expressions.tape;

import io.lifetest.expressions.symbolic.Node;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Compiles a tape to a class with a method for each pass. Only operations and the places of steps go into it: a formula's names
 * and numbers stay in arrays, so no text of a user's can reach the code.
 */
final class TapeCompiler {
    private static final String NAME = Type.getInternalName(TapeCompiler.class) + "$Compiled";
    private static final String OBJECT = "java/lang/Object";

    /** That of {@link ColumnTape.Code#run}. */
    private static final String SIGNATURE = "([D[D[[D[[DI)V";

    private TapeCompiler() {}

    static ColumnTape.Code compile(Steps steps, Schedule schedule) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, new String[] {
            Type.getInternalName(ColumnTape.Code.class)
        });
        MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        end(constructor);
        MethodVisitor run = type.visitMethod(Opcodes.ACC_PUBLIC, "run", SIGNATURE, null, null);
        for (int number = 0; number < schedule.passes().size(); number++) {
            MethodVisitor pass = type.visitMethod(Opcodes.ACC_STATIC, "pass" + number, SIGNATURE, null, null);
            new PassWriter(steps, schedule, pass).write(schedule.passes().get(number));
            end(pass);
            for (int array = 1; array <= 4; array++) {
                run.visitVarInsn(Opcodes.ALOAD, array);
            }
            run.visitVarInsn(Opcodes.ILOAD, 5);
            run.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "pass" + number, SIGNATURE, false);
        }
        end(run);
        try {
            return (ColumnTape.Code) MethodHandles.lookup()
                    .defineHiddenClassWithClassData(type.toByteArray(), List.of(steps.nodes), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("A compiled formula could not be loaded.", impossible);
        }
    }

    /** Returns the constant by which compiled code reaches one of its steps. */
    static ConstantDynamic nodeAt(int place) {
        String signature = MethodType.methodType(
                        Object.class, MethodHandles.Lookup.class, String.class, Class.class, int.class)
                .toMethodDescriptorString();
        return new ConstantDynamic(
                "_",
                Type.getDescriptor(Node.class),
                new Handle(
                        Opcodes.H_INVOKESTATIC,
                        Type.getInternalName(MethodHandles.class),
                        "classDataAt",
                        signature,
                        false),
                place);
    }

    private static void end(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }
}
