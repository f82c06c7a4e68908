package io.lifetest.structures;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.TermKind;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads {@code TARGET ~ TERM + …}, where a term is a product with {@code :} or a full crossing with {@code *}. */
record EffectParser(List<TermKind> kinds) {
    private static final int MOST_CROSSED = 6;
    private static final String FORM = "write it like 'life ~ arrhenius(celsius) + log(volts)'";

    /** Reads effects, several of which may share a text if semicolons part them. Those on one target are joined. */
    List<Effect> read(List<String> texts) {
        Map<String, List<List<Variable>>> byTarget = new LinkedHashMap<>();
        texts.stream().flatMap(text -> split(text, ';').stream()).forEach(text -> {
            List<String> sides = split(text, '~');
            if (sides.size() != 2 || sides.contains("")) {
                throw new InputException(Text.quote(text) + " is not an effect; " + FORM + ".");
            }
            split(sides.get(1), '+').stream()
                    .filter(term -> !term.equals("1"))
                    .forEach(term -> byTarget.computeIfAbsent(sides.get(0), first -> new ArrayList<>())
                            .addAll(crossed(term, text)));
        });
        return byTarget.entrySet().stream()
                .map(each -> Effect.of(each.getKey(), each.getValue().stream()))
                .toList();
    }

    private List<List<Variable>> crossed(String term, String effect) {
        List<String> parts = split(term, '*');
        if (parts.size() > MOST_CROSSED) {
            throw new InputException(Text.quote(term) + " crosses more than " + MOST_CROSSED
                    + " terms; list the interactions that matter.");
        }
        List<List<Variable>> products = new ArrayList<>();
        for (String part : parts) {
            List<Variable> own = split(part, ':').stream()
                    .map(text -> variable(text, effect))
                    .toList();
            List<List<Variable>> earlier = List.copyOf(products);
            products.add(own);
            earlier.forEach(product ->
                    products.add(Stream.concat(product.stream(), own.stream()).toList()));
        }
        for (List<Variable> product : products) {
            if (product.stream().map(Variable::text).distinct().count() < product.size()) {
                throw new InputException(
                        Text.quote(term) + " multiplies a term by itself; for a square write power(x, 2).");
            }
        }
        return products;
    }

    private Variable variable(String text, String effect) {
        Spec spec = single(text)
                .orElseThrow(
                        () -> new InputException(
                                "In " + Text.quote(effect) + ", " + Text.quote(text) + " is not a term; " + FORM
                                        + ", with double quotes around a column's name if it has other signs than letters, digits and _."));
        if (spec.arguments().isEmpty()) {
            return new Variable(spec.name(), "", x -> x, spec.toString());
        }
        Spec.Argument first = spec.arguments().get(0);
        if (!first.key().isEmpty()
                || !(first.value() instanceof Spec column)
                || !column.arguments().isEmpty()) {
            throw new InputException("In " + Text.quote(text) + ", the first argument must be the name of a column.");
        }
        if (spec.name().equals(Variable.FACTOR)) {
            Options.bindAfter(1, spec, List.of());
            return new Variable(column.name(), Variable.FACTOR, x -> x, spec.toString());
        }
        if (kinds.stream().noneMatch(kind -> kind.id().equals(spec.name()))) {
            throw InputException.unknown(
                    "term",
                    spec.name(),
                    Stream.concat(kinds.stream().map(TermKind::id), Stream.of(Variable.FACTOR))
                            .toList());
        }
        TermKind kind = spec.select("term", kinds);
        return new Variable(
                column.name(), kind.id(), kind.configure(Options.bindAfter(1, spec, kind.options())), spec.toString());
    }

    private static Optional<Spec> single(String text) {
        try {
            List<Spec.Argument> parsed = Spec.parseArguments(text);
            return parsed.size() == 1
                            && parsed.get(0).key().isEmpty()
                            && parsed.get(0).value() instanceof Spec spec
                    ? Optional.of(spec)
                    : Optional.empty();
        } catch (InputException malformed) {
            return Optional.empty();
        }
    }

    /** Splits at a sign wherever it stands outside brackets and quotes. */
    private static List<String> split(String text, char sign) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        char quote = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (quote != 0) {
                quote = letter == quote ? 0 : quote;
            } else if (letter == '"' || letter == '`') {
                quote = letter;
            } else if (letter == sign && depth == 0) {
                parts.add(text.substring(start, i).strip());
                start = i + 1;
            } else {
                depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }
}
