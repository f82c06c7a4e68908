package io.lifetest.api.spec;

import io.lifetest.api.Text;
import java.util.List;
import java.util.StringJoiner;
import org.apiguardian.api.API;

/** One argument in the spec grammar: a number, a list of numbers, a formula's text or a nested spec. */
@API(status = API.Status.STABLE)
public sealed interface Value permits Value.Scalar, Value.Series, Value.Literal, Spec {
    /** A number. */
    record Scalar(double number) implements Value {
        @Override
        public String toString() {
            return Text.number(number);
        }
    }

    /** The text after the colon of a formula. */
    record Literal(String text) implements Value {
        @Override
        public String toString() {
            return text;
        }
    }

    /** A list of numbers, with its repeats written out. */
    record Series(List<Double> numbers) implements Value {
        public Series {
            numbers = List.copyOf(numbers);
        }

        /** Writes runs as {@code 0^14}. */
        @Override
        public String toString() {
            StringJoiner text = new StringJoiner(", ", "[", "]");
            int start = 0;
            while (start < numbers.size()) {
                int end = start + 1;
                while (end < numbers.size() && numbers.get(end).equals(numbers.get(start))) {
                    end++;
                }
                int run = end - start > 2 ? end - start : 1;
                text.add(Text.number(numbers.get(start)) + (run > 1 ? "^" + run : ""));
                start += run;
            }
            return text.toString();
        }
    }
}
