package io.lifetest.simulation.study;

/** The plain values that a {@link StudyTotals} is saved as. */
public final class SavedValues {
    private SavedValues() {}

    /** Takes values in turn. */
    public interface Sink {
        void whole(long value);

        void text(String value);

        default void real(double value) {
            whole(Double.doubleToLongBits(value));
        }
    }

    /** Gives them back in the same order. */
    public interface Source {
        long whole();

        String text();

        default double real() {
            return Double.longBitsToDouble(whole());
        }
    }
}
