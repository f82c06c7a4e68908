package io.lifetest.numerics.vector;

import static io.lifetest.numerics.lanes.ScalarLanes.FRACTION_BITS;
import static io.lifetest.numerics.lanes.ScalarLanes.INVERSE_LOG_2;
import static io.lifetest.numerics.lanes.ScalarLanes.LOG_2_HIGH;
import static io.lifetest.numerics.lanes.ScalarLanes.LOG_2_LOW;
import static io.lifetest.numerics.lanes.ScalarLanes.MODERATE_EXPONENT;
import static io.lifetest.numerics.lanes.ScalarLanes.ONE_BITS;
import static io.lifetest.numerics.lanes.ScalarLanes.ROOT_HALF_BITS;
import static io.lifetest.numerics.lanes.ScalarLanes.ROUNDER;
import static io.lifetest.numerics.lanes.ScalarLanes.ROUNDER_BASE_BITS;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;

import io.lifetest.numerics.lanes.Lanes;
import io.lifetest.numerics.lanes.ScalarLanes;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The steps of {@link ScalarLanes}, in the same order, on all lanes at once. The last vector of an array overlaps the
 * one before, since masks are slow on JDK 17. There are no helper methods, since a vector passed to one that is not
 * inlined gets allocated.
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
        if (PAYS && length >= WIDTH) {
            for (int from = 0; from < length; from += WIDTH) {
                int at = Math.min(from, length - WIDTH);
                if (!expAt(x, less, out, at)) {
                    for (int i = at; i < at + WIDTH; i++) {
                        out[i] = ScalarLanes.exp(x[i], less);
                    }
                }
            }
        } else {
            scalar.exp(x, less, out, length);
        }
    }

    @Override
    public void log(double more, double[] x, double[] out, int length) {
        boolean usual = PAYS && length >= WIDTH;
        for (int from = 0; from < length && usual; from += WIDTH) {
            usual = logAt(more, x, out, Math.min(from, length - WIDTH));
        }
        if (!usual) {
            scalar.log(more, x, out, length);
        }
    }

    /** Returns whether every argument was moderate, as these steps need. */
    private static boolean expAt(double[] in, double less, double[] out, int at) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, in, at);
        DoubleVector shifted = x.mul(INVERSE_LOG_2).add(ROUNDER);
        DoubleVector k = shifted.sub(ROUNDER);
        DoubleVector r = x.sub(k.mul(LOG_2_HIGH)).sub(k.mul(LOG_2_LOW));
        DoubleVector r2 = r.mul(r);
        DoubleVector r4 = r2.mul(r2);
        DoubleVector low =
                r.mul(1.0 / 120).add(1.0 / 24).mul(r2).add(r.mul(1.0 / 6).add(0.5));
        DoubleVector middle = r.mul(1.0 / 362880)
                .add(1.0 / 40320)
                .mul(r2)
                .add(r.mul(1.0 / 5040).add(1.0 / 720));
        DoubleVector high = r.mul(1.0 / 6227020800L)
                .add(1.0 / 479001600)
                .mul(r2)
                .add(r.mul(1.0 / 39916800).add(1.0 / 3628800));
        DoubleVector series = high.mul(r4).add(middle).mul(r4).add(low).mul(r2).add(r);
        DoubleVector scale =
                shifted.reinterpretAsLongs().lanewise(LSHL, FRACTION_BITS).reinterpretAsDoubles();
        series.mul(scale).add(scale.sub(less)).intoArray(out, at);
        return x.abs().compare(LT, MODERATE_EXPONENT).allTrue();
    }

    /** Returns whether every argument was a positive number of full precision, as these steps need. */
    private static boolean logAt(double more, double[] in, double[] out, int at) {
        DoubleVector x = DoubleVector.fromArray(SPECIES, in, at);
        DoubleVector sum = x.add(more);
        LongVector bits = sum.reinterpretAsLongs();
        LongVector exponent = bits.add(ONE_BITS - ROOT_HALF_BITS).lanewise(LSHR, FRACTION_BITS);
        DoubleVector k = exponent.add(ROUNDER_BASE_BITS).reinterpretAsDoubles().sub(ROUNDER);
        DoubleVector f = bits.add(ONE_BITS)
                .sub(exponent.lanewise(LSHL, FRACTION_BITS))
                .reinterpretAsDoubles()
                .sub(1);
        DoubleVector s = f.div(f.add(2));
        DoubleVector z = s.mul(s);
        DoubleVector z2 = z.mul(z);
        DoubleVector z4 = z2.mul(z2);
        DoubleVector low =
                z.mul(2.0 / 9).add(2.0 / 7).mul(z2).add(z.mul(2.0 / 5).add(2.0 / 3));
        DoubleVector middle =
                z.mul(2.0 / 17).add(2.0 / 15).mul(z2).add(z.mul(2.0 / 13).add(2.0 / 11));
        DoubleVector series = z.mul(2.0 / 21)
                .add(2.0 / 19)
                .mul(z4)
                .add(middle)
                .mul(z4)
                .add(low)
                .mul(z);
        DoubleVector lost = x.sub(sum.sub(more)).div(sum);
        k.mul(LOG_2_HIGH)
                .add(f.sub(s.mul(f.sub(series)).sub(k.mul(LOG_2_LOW).add(lost))))
                .intoArray(out, at);
        // Infinity and NaN make the lost part NaN, which fails the comparison.
        return sum.add(lost.mul(0)).compare(GT, Double.MIN_NORMAL).allTrue();
    }
}
