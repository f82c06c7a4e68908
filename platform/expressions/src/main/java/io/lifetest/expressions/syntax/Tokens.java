package io.lifetest.expressions.syntax;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The numbers, names and symbols of a formula, in order. */
final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*+");

    private final String whole;
    private final String text;
    private int position;

    /** Reads from a place in the text. Typographic signs, as copied from a paper, count as the plain ones. */
    Tokens(String whole, int from) {
        this.whole = whole;
        this.text = whole.replace('−', '-')
                .replace('–', '-')
                .replace('·', '*')
                .replace('×', '*')
                .replace('\u00a0', ' ');
        this.position = from;
    }

    boolean accept(String symbol) {
        boolean found = sees(symbol);
        position += found ? symbol.length() : 0;
        return found;
    }

    boolean sees(String symbol) {
        return !atEnd() && text.startsWith(symbol, position);
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    boolean atEnd() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position == text.length();
    }

    /** Takes a whole word, and not the start of a longer name. */
    boolean acceptWord(String word) {
        int start = position;
        boolean found = name().filter(word::equals).isPresent();
        position = found ? position : start;
        return found;
    }

    /** Returns tokens that read on from here by themselves. */
    Tokens copy() {
        return new Tokens(whole, position);
    }

    Optional<String> name() {
        return match(NAME);
    }

    Optional<Double> number() {
        Optional<Double> number = match(NUMBER).map(Double::valueOf);
        if (number.filter(value -> value.isInfinite()).isPresent()) {
            throw fault("a number is too large; use one below 1e308");
        }
        return number;
    }

    InputException expected(String what) {
        return fault("expected " + what + (atEnd() ? " at the end" : " at character " + (position + 1)));
    }

    InputException fault(String reason) {
        return new InputException("Cannot read the formula " + Text.quote(whole) + ": " + reason + ".");
    }

    private Optional<String> match(Pattern pattern) {
        if (atEnd()) {
            return Optional.empty();
        }
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }
}
