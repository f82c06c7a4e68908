package io.lifetest.expressions.syntax;

import io.lifetest.api.Domain;
import io.lifetest.api.model.Parameter;
import io.lifetest.api.spec.Spec;
import io.lifetest.api.spec.Value;
import io.lifetest.expressions.WrittenFormula.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The clauses after a formula, each behind a semicolon: the domains of parameters, fixed values and the support. */
final class Declarations {
    private static final String FORMS =
            "a clause such as 'mu real', 'p in (0, 1)', 'a > 1', 'a = 2', 'x >= 0' or 'x > b'";

    private final Tokens tokens;
    private final Map<String, End> lowers = new LinkedHashMap<>();
    private final Map<String, End> uppers = new LinkedHashMap<>();
    private final Map<String, Domain> domains = new LinkedHashMap<>();
    private final List<Spec.Argument> fixed = new ArrayList<>();

    Declarations(String text) {
        tokens = new Tokens(text, text.contains(";") ? text.indexOf(';') : text.length());
        while (tokens.accept(";") && !tokens.atEnd()) {
            clause();
        }
        if (!tokens.atEnd()) {
            throw tokens.expected("';'");
        }
        ranges().forEach(range -> settle(range.name()));
    }

    List<Range> ranges() {
        return Stream.concat(lowers.keySet().stream(), uppers.keySet().stream())
                .distinct()
                .map(name -> new Range(
                        lower(name).written(),
                        lower(name).isClosed(),
                        name,
                        upper(name).isClosed(),
                        upper(name).written()))
                .toList();
    }

    /** A positive parameter that is by itself an end of the support is a threshold. */
    Parameter parameter(String name) {
        Domain domain = domains.getOrDefault(name, Domain.POSITIVE);
        if (domain.equals(Domain.POSITIVE) && lower("x").name().equals(Optional.of(name))) {
            return Parameter.threshold(name);
        }
        return domain.equals(Domain.POSITIVE) && upper("x").name().equals(Optional.of(name))
                ? Parameter.upperThreshold(name)
                : Parameter.of(name, domain);
    }

    Set<String> declared() {
        return domains.keySet();
    }

    End lower(String name) {
        return lowers.getOrDefault(name, End.at(0));
    }

    End upper(String name) {
        return uppers.getOrDefault(name, End.at(Double.POSITIVE_INFINITY));
    }

    List<Spec.Argument> fixed() {
        return fixed;
    }

    private void clause() {
        if (tokens.sees(";")) {
            throw tokens.expected(FORMS);
        }
        End first = End.read(tokens);
        if (tokens.sees("<") || tokens.sees("≤")) {
            lessThan(first);
            return;
        }
        String name = first.name().orElseThrow(() -> tokens.expected(FORMS));
        if (!name.equals("x") && tokens.accept("=")) {
            fixed.add(new Spec.Argument(name, new Value.Scalar(constant(End.read(tokens), name))));
        } else if (tokens.sees(">") || tokens.sees("≥")) {
            boolean closed = acceptComparison(">", "≥");
            put(lowers, name, End.read(tokens).closed(closed));
        } else if (tokens.acceptWord("in") || tokens.accept("∈")) {
            range(name);
        } else if (tokens.acceptWord("real")) {
            put(lowers, name, End.at(Double.NEGATIVE_INFINITY));
        } else {
            throw tokens.expected(FORMS);
        }
    }

    /** Reads the rest of {@code x < b}, {@code 0 < p} or {@code 0 < x < b}. */
    private void lessThan(End first) {
        boolean closed = acceptComparison("<", "≤");
        End second = End.read(tokens);
        boolean isChain = tokens.sees("<") || tokens.sees("≤");
        if (!isChain && first.name().isPresent() && !second.name().equals(Optional.of("x"))) {
            put(uppers, first.name().get(), second.closed(closed));
            return;
        }
        String name = second.name().orElseThrow(() -> tokens.expected(FORMS));
        put(lowers, name, first.closed(closed));
        if (isChain) {
            boolean includesUpper = acceptComparison("<", "≤");
            put(uppers, name, End.read(tokens).closed(includesUpper));
        }
    }

    /** Returns whether the comparison allows equality. */
    private boolean acceptComparison(String strict, String orEqual) {
        return tokens.accept(orEqual) || (tokens.accept(strict) && tokens.accept("="));
    }

    private void range(String name) {
        boolean closed = tokens.accept("[");
        if (!closed) {
            tokens.expect("(");
        }
        put(lowers, name, End.read(tokens).closed(closed));
        tokens.expect(",");
        End upper = End.read(tokens);
        boolean includesUpper = tokens.accept("]");
        put(uppers, name, upper.closed(includesUpper));
        if (!includesUpper) {
            tokens.expect(")");
        }
    }

    private void put(Map<String, End> ends, String name, End end) {
        if (end.name().equals(Optional.of("x"))) {
            throw tokens.fault("an end of the range of " + name + " is x; write it the other way round, as in 'x < b'");
        }
        if (ends.put(name, end) != null) {
            throw tokens.fault(name + " is declared twice; give both ends at once, as in '" + name + " in (0, 1)'");
        }
    }

    private void settle(String name) {
        if (lower(name).number() >= upper(name).number()) {
            throw tokens.fault("the range of " + name + " is empty; correct its ends");
        }
        if (name.equals("x")) {
            return;
        }
        double lower = constant(lower(name), name);
        double upper = constant(upper(name), name);
        if (Double.isInfinite(lower) && Double.isFinite(upper)) {
            throw tokens.fault(name + " has an upper end alone; write -" + name
                    + " in the formula, so that its range has a lower end");
        }
        domains.put(name, new Domain(lower, upper));
    }

    private double constant(End end, String name) {
        if (!end.isConstant()) {
            throw tokens.fault(
                    "the clause of " + name + " needs a number, since only the range of x can depend on parameters");
        }
        return end.number();
    }
}
