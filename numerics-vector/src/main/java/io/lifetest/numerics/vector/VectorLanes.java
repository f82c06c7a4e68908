package io.lifetest.numerics.vector;

import static io.lifetest.numerics.lanes.TabulatedExp.ROUNDER;
import static io.lifetest.numerics.lanes.TabulatedExp.STEPS_PER_UNIT;
import static io.lifetest.numerics.lanes.TabulatedExp.STEP_HIGH;
import static io.lifetest.numerics.lanes.TabulatedExp.STEP_LOW;
import static io.lifetest.numerics.lanes.TabulatedLog.HALF_SPACING;
import static io.lifetest.numerics.lanes.TabulatedLog.NODE_MASK;

import io.lifetest.numerics.lanes.Lanes;
import io.lifetest.numerics.lanes.ScalarLanes;
import io.lifetest.numerics.lanes.TabulatedExp;
import io.lifetest.numerics.lanes.TabulatedLog;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The series of {@link ScalarLanes}, step for step, on all lanes at once; the tables are then read one entry at a time. The last
 * vector of an array overlaps the one before, since masks are slow on JDK 17. No method takes a vector, since one passed to a
 * method that is not inlined gets allocated.
 */
public final class VectorLanes implements Lanes {
    static {
        // The module may have been loaded after this one was resolved.
        try {
            VectorLanes.class
                    .getModule()
                    .addReads(Class.forName("jdk.incubator.vector.Vector").getModule());
        } catch (ClassNotFoundException absent) {
            throw new LinkageError("The Vector API is not loaded.", absent);
        }
    }

    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int WIDTH = SPECIES.length();

    /** With fewer lanes, the processor may lack the instructions, and Java would emulate them slowly. */
    private static final boolean PAYS = WIDTH >= 4;

    private final Lanes scalar = new ScalarLanes();

    @Override
    public void exp(double[] x, double less, double[] out, int length) {
        if (!PAYS || length < WIDTH) {
            scalar.exp(x, less, out, length);
            return;
        }
        for (int from = 0; from < length; from += WIDTH) {
            expSeries(x, out, Math.min(from, length - WIDTH));
        }
        for (int i = 0; i < length; i++) {
            out[i] = TabulatedExp.fromSeries(x[i], less, out[i]);
        }
    }

    @Override
    public void log(double more, double[] x, double[] out, int length) {
        if (!PAYS || length < WIDTH) {
            scalar.log(more, x, out, length);
            return;
        }
        for (int from = 0; from < length; from += WIDTH) {
            logSeries(more, x, out, Math.min(from, length - WIDTH));
        }
        for (int i = 0; i < length; i++) {
            out[i] = TabulatedLog.fromSeries(x[i] + more, out[i]);
        }
    }

    private static void expSeries(double[] in, double[] out, int at) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, in, at);
        DoubleVector k = x.mul(STEPS_PER_UNIT).add(ROUNDER).sub(ROUNDER);
        DoubleVector r = x.sub(k.mul(STEP_HIGH)).sub(k.mul(STEP_LOW));
        DoubleVector r2 = r.mul(r);
        DoubleVector high = r.mul(1.0 / 120).add(1.0 / 24);
        DoubleVector low = r.mul(1.0 / 6).add(0.5);
        high.mul(r2).add(low).mul(r2).add(r).intoArray(out, at);
    }

    private static void logSeries(double more, double[] in, double[] out, int at) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, in, at);
        DoubleVector sum = x.add(more);
        DoubleVector node =
                sum.reinterpretAsLongs().add(HALF_SPACING).and(NODE_MASK).reinterpretAsDoubles();
        DoubleVector r = sum.sub(node).add(x.sub(sum.sub(more))).div(node);
        DoubleVector r2 = r.mul(r);
        DoubleVector high = r2.mul(-1.0 / 6).add(r.mul(0.2).sub(0.25));
        DoubleVector low = r.mul(1.0 / 3).sub(0.5);
        high.mul(r2).add(low).mul(r2).add(r).intoArray(out, at);
    }
}
