package io.lifetest.distributions.assembly.formula.syntax;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.model.Support;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The clauses after a formula, each behind a semicolon: the domains of parameters, fixed values and the support. */
final class Declarations {
    private static final String FORMS =
            "a clause such as 'mu real', 'p in (0, 1)', 'a > 1', 'a = 2', 'x >= 0' or 'x > b'";

    private final Map<String, Domain> domains = new LinkedHashMap<>();
    private final List<Spec.Argument> fixed = new ArrayList<>();
    private final Set<String> bounded = new HashSet<>();
    private Support support = Support.POSITIVE;
    private Optional<String> threshold = Optional.empty();

    Declarations(String text) {
        Tokens tokens = new Tokens(text, text.contains(";") ? text.indexOf(';') : text.length());
        while (tokens.accept(";") && !tokens.atEnd()) {
            clause(tokens.name().orElseThrow(() -> tokens.expected(FORMS)), tokens);
        }
        if (!tokens.atEnd()) {
            throw tokens.expected("';'");
        }
        if (threshold.filter(domains::containsKey).isPresent()) {
            throw tokens.fault(
                    threshold.orElseThrow() + " starts the support, so it is positive; remove its own clause");
        }
    }

    Parameter parameter(String name) {
        return threshold.equals(Optional.of(name))
                ? Parameter.threshold(name)
                : Parameter.of(name, domains.getOrDefault(name, Domain.POSITIVE));
    }

    Optional<String> threshold() {
        return threshold;
    }

    Set<String> declared() {
        return domains.keySet();
    }

    /** Returns the support, whose start means nothing if there is a threshold. */
    Support support() {
        return support;
    }

    List<Spec.Argument> fixed() {
        return fixed;
    }

    private void clause(String name, Tokens tokens) {
        boolean isTime = name.equals("x");
        if (!isTime && tokens.accept("=")) {
            fixed.add(new Spec.Argument(name, new Value.Scalar(number(tokens))));
            return;
        }
        if (!bounded.add(name)) {
            throw tokens.fault(name + " is declared twice; give both ends at once, as in '" + name + " in (0, 1)'");
        }
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        boolean closed = tokens.accept(">=") || tokens.accept("≥");
        if (closed || tokens.accept(">")) {
            threshold = isTime ? tokens.name() : threshold;
            lower = isTime && threshold.isPresent() ? 0 : number(tokens);
        } else if (tokens.accept("in")) {
            closed = tokens.accept("[");
            if (!closed) {
                tokens.expect("(");
            }
            lower = number(tokens);
            tokens.expect(",");
            upper = number(tokens);
            if (!tokens.accept("]")) {
                tokens.expect(")");
            }
        } else if (!tokens.accept("real")) {
            throw tokens.expected(FORMS);
        }
        if (!(lower < upper) || (isTime && lower < 0)) {
            throw tokens.fault("the range of " + name + " is " + (lower < upper ? "partly negative" : "empty")
                    + "; correct its ends");
        }
        if (isTime) {
            support = new Support(lower, closed, upper);
        } else {
            domains.put(name, new Domain(lower, upper));
        }
    }

    private static double number(Tokens tokens) {
        double sign = tokens.accept("-") ? -1 : 1;
        return sign * tokens.number().orElseThrow(() -> tokens.expected("a number")) + 0.0;
    }
}
