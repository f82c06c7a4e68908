package io.lifetest.all.corpus;

import io.lifetest.api.fit.Fit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a fit gave, as the text that is recorded. Whatever is not a finite number is a word, so that no NaN reaches a comparison.
 *
 * @param ends by keys such as {@code shape>} for a lower end and {@code shape<} for an upper one
 */
record Outcome(String status, String logLikelihood, long evaluations, Map<String, String> ends) {
    static Outcome of(Fit fit) {
        Map<String, String> ends = new LinkedHashMap<>();
        Stream.concat(fit.parameters().stream(), fit.quantities().stream())
                .forEach(estimate -> estimate.interval().ifPresent(interval -> {
                    String name = estimate.name().replaceFirst("\\(.*", "");
                    ends.put(name + ">", text(interval.low(), 7));
                    ends.put(name + "<", text(interval.high(), 7));
                }));
        return new Outcome(
                fit.status().name().toLowerCase(Locale.ROOT),
                fit.logLikelihood().isPresent() ? text(fit.logLikelihood().getAsDouble(), 10) : "none",
                fit.evaluations(),
                ends);
    }

    /** Reads what {@link #toString} writes. */
    static Outcome parse(String text) {
        String[] words = text.split(" ", -1);
        Map<String, String> ends = new LinkedHashMap<>();
        for (int i = 3; i < words.length; i++) {
            String[] keyAndValue = words[i].split("(?<=[<>])", 2);
            ends.put(keyAndValue[0], keyAndValue[1]);
        }
        return new Outcome(words[0], words[1], Long.parseLong(words[2]), ends);
    }

    @Override
    public String toString() {
        return status + " " + logLikelihood + " " + evaluations
                + ends.entrySet().stream()
                        .map(end -> " " + end.getKey() + end.getValue())
                        .collect(Collectors.joining());
    }

    private static String text(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "unknown" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e7 ? rounded.toPlainString() : rounded.toString();
    }
}
