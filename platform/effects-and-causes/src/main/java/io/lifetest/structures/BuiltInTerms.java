package io.lifetest.structures;

import io.lifetest.api.Domain;
import io.lifetest.api.model.TermKind;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The usual life–stress forms. */
final class BuiltInTerms {
    /** The reciprocal of Boltzmann's constant, in kelvin for each electronvolt. */
    private static final double KELVIN_PER_EV = 11604.518;

    private static final double ICE_POINT = 273.15;
    private static final Option<String> UNIT =
            Option.choice("unit", "celsius, kelvin or fahrenheit", "celsius", "kelvin", "fahrenheit");
    private static final Option<Double> EYRING_POWER = Option.number(
                    "m", "the power of the absolute temperature in the rate", Domain.REAL)
            .orElse(1.0);
    private static final Option<Double> POWER = Option.number("k", "the power", Domain.REAL);

    static final TermKind LINEAR = plain("linear", "The column itself, which its bare name also gives", x -> x);

    static final List<TermKind> ALL = List.of(
            LINEAR,
            plain("log", "The natural logarithm; on life, the inverse power law", Math::log),
            plain("reciprocal", "1/x", x -> 1 / x),
            plain("sqrt", "The square root", Math::sqrt),
            plain("logit", "log(x/(1 - x)), as for a relative humidity from 0 to 1", x -> Math.log(x / (1 - x))),
            new Kind("power", "x^k", List.of(POWER), options -> {
                double power = options.get(POWER);
                return x -> Math.pow(x, power);
            }),
            new Kind(
                    "arrhenius",
                    "1/(kT); on life its coefficient is the activation energy in eV",
                    List.of(UNIT),
                    options -> new Thermal(options.get(UNIT), options.has(UNIT), 0)),
            new Kind(
                    "eyring",
                    "The same, with the life also divided by T^m",
                    List.of(UNIT, EYRING_POWER),
                    options -> new Thermal(options.get(UNIT), options.has(UNIT), options.get(EYRING_POWER))));

    private BuiltInTerms() {}

    private static TermKind plain(String id, String summary, TermKind.Term term) {
        return new Kind(id, summary, List.of(), options -> term);
    }

    private record Kind(String id, String summary, List<Option<?>> options, Function<Options, TermKind.Term> factory)
            implements TermKind {
        @Override
        public Term configure(Options given) {
            return factory.apply(given);
        }
    }

    private record Thermal(String unit, boolean isUnitStated, double power) implements TermKind.Term {
        @Override
        public double value(double temperature) {
            return kelvin(temperature) > 0 ? KELVIN_PER_EV / kelvin(temperature) : Double.NaN;
        }

        @Override
        public double offset(double temperature) {
            return power == 0 ? 0 : -power * Math.log(kelvin(temperature));
        }

        @Override
        public Optional<String> meaning() {
            return Optional.of("the activation energy in eV");
        }

        @Override
        public Optional<String> doubt(String column, double least, double greatest) {
            List<String> words = List.of(column.toLowerCase(Locale.ROOT).split("[^a-z]+|(?<=temp|deg)", -1));
            if (isUnitStated || Stream.of("c", "celsius", "centigrade").anyMatch(words::contains)) {
                return Optional.empty();
            }
            // A Celsius setting plus 273.15 ends in .15, however cold it is.
            boolean isKelvin = least > ICE_POINT - 25
                    || DoubleStream.of(least, greatest).allMatch(end -> Math.abs(end % 1 - ICE_POINT % 1) < 1e-9)
                    || Stream.of("k", "kelvin").anyMatch(words::contains);
            boolean isFahrenheit = Stream.of("f", "fahrenheit").anyMatch(words::contains);
            String likely = isFahrenheit ? "fahrenheit" : "kelvin";
            return Optional.of("looks like " + likely + "; add unit=" + likely
                            + " after it within the brackets, or unit=celsius.")
                    .filter(doubt -> isKelvin || isFahrenheit);
        }

        private double kelvin(double temperature) {
            return switch (unit) {
                case "kelvin" -> temperature;
                case "fahrenheit" -> (temperature - 32) / 1.8 + ICE_POINT;
                default -> temperature + ICE_POINT;
            };
        }
    }
}
