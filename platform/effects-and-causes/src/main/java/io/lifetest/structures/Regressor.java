package io.lifetest.structures;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.data.Conditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one coefficient multiplies: a product of terms and of indicators of levels.
 *
 * @param target the place of a baseline parameter, or one of the two after those for life and hazard
 */
record Regressor(String name, int target, List<Part> parts) {
    private static final int MOST = 500;

    /**
     * One factor of the product.
     *
     * @param levels all those of a factor; none for a number
     * @param level the one that it indicates
     */
    record Part(Variable variable, List<String> levels, String level) {
        double[] column(Conditions settings) {
            if (levels.isEmpty()) {
                return variable.values(settings);
            }
            int place = settings.find(variable.column()).orElseThrow();
            double[] cells = settings.numbers(place);
            Map<Long, Double> indicators = new HashMap<>();
            Arrays.setAll(
                    cells,
                    i -> indicators.computeIfAbsent(
                            Double.doubleToRawLongBits(cells[i]), bits -> indicator(settings.text(place, i + 1))));
            return cells;
        }

        private double indicator(String own) {
            if (!levels.contains(own)) {
                throw InputException.unknown("level of " + variable.column(), own, levels);
            }
            return own.equals(level) ? 1 : 0;
        }

        private String name(boolean namesFunction) {
            String function = variable.function().isEmpty() ? "linear" : variable.function();
            return variable.column() + (!levels.isEmpty() ? "." + level : namesFunction ? "." + function : "");
        }
    }

    /** Codes an effect as R does: a factor loses its first level wherever the product without it is a term too. */
    static List<Regressor> of(Effect effect, int target, StressHistory history) {
        List<Regressor> regressors = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (List<Variable> product : effect.products()) {
            List<List<Part>> crossed = List.of(List.of());
            for (Variable variable : product) {
                boolean hasMargin = effect.has(product.stream()
                        .filter(other -> !other.text().equals(variable.text()))
                        .toList());
                List<List<Part>> earlier = crossed;
                crossed = parts(variable, hasMargin, history).stream()
                        .flatMap(part -> earlier.stream()
                                .map(start -> Stream.concat(start.stream(), Stream.of(part))
                                        .toList()))
                        .toList();
                if (regressors.size() + crossed.size() > MOST) {
                    throw InputException.inData("With " + variable + " the effect on " + effect.target() + " has over "
                            + MOST + " coefficients; merge levels, or give the column as numbers.");
                }
            }
            for (List<Part> parts : crossed) {
                // A column that enters twice, as in x + power(x, 2), is named with its function the second time.
                String name = name(effect, parts, names.contains(name(effect, parts, false)));
                String unique = name;
                for (int copy = 2; !names.add(unique); copy++) {
                    unique = name + copy;
                }
                regressors.add(new Regressor(unique, target, parts));
            }
        }
        return regressors;
    }

    /** Returns its value in each group. */
    double[] column(Conditions settings) {
        double[] product = parts.get(0).column(settings);
        for (Part part : parts.subList(1, parts.size())) {
            double[] next = part.column(settings);
            Arrays.setAll(product, i -> product[i] * next[i]);
        }
        return product;
    }

    boolean isSetBy(Conditions settings) {
        return parts.stream()
                .allMatch(part -> settings.find(part.variable().column()).isPresent());
    }

    /** Returns the variable of a main effect that is no factor. */
    Optional<Variable> numericVariable() {
        return parts.size() == 1 && parts.get(0).levels().isEmpty()
                ? Optional.of(parts.get(0).variable())
                : Optional.empty();
    }

    private static List<Part> parts(Variable variable, boolean dropsReference, StressHistory history) {
        Conditions settings = history.settings();
        if (!variable.isFactorIn(settings)) {
            return List.of(new Part(variable, List.of(), ""));
        }
        List<String> levels = settings.levels(settings.find(variable.column()).orElseThrow());
        if (levels.size() == 1) {
            throw InputException.inData("The column " + variable.column() + " is constant, at "
                    + Text.quote(levels.get(0)) + ", so its effect cannot be told; remove the term.");
        }
        if (levels.size() > 2
                && history.groups().find(variable.column()).isPresent()
                && levels.size() == history.groups().rows()) {
            throw InputException.inData(
                    "The factor " + variable.column() + " has a level for each row, as a serial number does,"
                            + " so nothing is left to estimate from; remove it, or give the column as numbers.");
        }
        return levels.stream()
                .skip(dropsReference ? 1 : 0)
                .map(level -> new Part(variable, levels, level))
                .toList();
    }

    private static String name(Effect effect, List<Part> parts, boolean namesFunctions) {
        return effect.target() + "."
                + parts.stream().map(part -> part.name(namesFunctions)).collect(Collectors.joining(":"));
    }
}
