package io.lifetest.reports.plot;

import io.lifetest.api.InputException;
import io.lifetest.api.fit.Interval;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One plot as a user asks for it. A text that was not given is empty, and so are conditions and ranges. */
record PlotOptions(String kind, Options given) {
    static final List<String> KINDS =
            List.of(("test survival probability hazard density p-p q-q total-time-on-test profile"
                            + " contours posterior trace autocorrelation life residuals incidence predictions mse coverage"
                            + " failure-times trade-off allocation sensitivity levels chance-of-passing")
                    .split(" "));

    static final Option<String> OF = text("of", "The parameter, stress, cause or quantity");
    static final Option<String> TITLE = text("title", "A title above the plot");
    static final Option<String> X_LABEL = text("x-label", "The label of the horizontal axis");
    static final Option<String> Y_LABEL = text("y-label", "The label of the vertical axis");
    static final Option<Optional<Interval>> X = range("x");
    static final Option<Optional<Interval>> Y = range("y");
    static final Option<List<Spec.Argument>> AT = Option.of(
                    "at", "The conditions", "such as at(celsius=80)", PlotOptions::conditions)
            .orElse(List.of());

    static PlotOptions of(Spec spec) {
        if (!KINDS.contains(spec.name())) {
            throw InputException.unknown("plot", spec.name(), KINDS);
        }
        List<Option<?>> declared = List.of(AT, OF, TITLE, X, Y, X_LABEL, Y_LABEL);
        int first = List.of("survival", "hazard").contains(spec.name()) ? 0 : 1;
        if (first > 0
                && spec.arguments().stream()
                        .anyMatch(each -> conditions(each.value()).isPresent())) {
            throw new InputException(
                    "Only the plots survival and hazard take conditions; remove at(...) from " + spec.name() + ".");
        }
        return new PlotOptions(spec.name(), Options.bind(spec, declared.subList(first, declared.size())));
    }

    private static Optional<List<Spec.Argument>> conditions(Value value) {
        return value instanceof Spec at && at.name().equals("at") ? Optional.of(at.arguments()) : Optional.empty();
    }

    private static Option<String> text(String name, String description) {
        Function<Value, Optional<String>> reader =
                value -> value instanceof Spec word && word.arguments().isEmpty()
                        ? Optional.of(word.name())
                        : Optional.of(value.toString()).filter(any -> value instanceof Value.Scalar);
        return Option.of(name, description, "a word, or text in double quotes", reader)
                .orElse("");
    }

    private static Option<Optional<Interval>> range(String name) {
        Function<Value, Optional<Optional<Interval>>> reader = value -> {
            List<Double> ends = value instanceof Value.Series list ? list.numbers() : List.of();
            boolean rise = ends.size() == 2 && ends.get(0) < ends.get(1);
            return rise ? Optional.of(Optional.of(new Interval(ends.get(0), ends.get(1)))) : Optional.empty();
        };
        return Option.of(name, "The ends of the axis", "two rising numbers, such as [0, 20000]", reader)
                .orElse(Optional.empty());
    }
}
