package io.lifetest.structures;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The terms that act on one target.
 *
 * @param products each a main effect or an interaction, the main effects first
 */
record Effect(String target, List<List<Variable>> products) {
    static final String LIFE = "life";
    static final String HAZARD = "hazard";

    /** Drops repeated products. */
    static Effect of(String target, Stream<List<Variable>> products) {
        Map<Set<String>, List<Variable>> distinct = new LinkedHashMap<>();
        products.forEach(product -> distinct.putIfAbsent(key(product), product));
        return new Effect(
                target,
                distinct.values().stream()
                        .sorted(Comparator.comparingInt(List::size))
                        .toList());
    }

    /** Returns whether the product of some variables is a term; that of none is the baseline itself. */
    boolean has(List<Variable> product) {
        return product.isEmpty() || products.stream().anyMatch(own -> key(own).equals(key(product)));
    }

    Stream<Variable> variables() {
        return products.stream().flatMap(List::stream);
    }

    @Override
    public String toString() {
        return target + " ~ "
                + products.stream()
                        .map(product -> product.stream().map(Variable::text).collect(Collectors.joining(":")))
                        .collect(Collectors.joining(" + "));
    }

    private static Set<String> key(List<Variable> product) {
        return product.stream()
                .map(variable -> variable.text().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }
}
