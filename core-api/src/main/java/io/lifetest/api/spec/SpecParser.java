package io.lifetest.api.spec;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A recursive-descent parser for {@link Spec}. */
final class SpecParser {
    private static final int DEEPEST = 32;
    private static final int MOST_NUMBERS = 10_000_000;
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}0-9_.-]*+");
    /** The name of an interaction's coefficient has colons, and a cause's parameter may start with its code. */
    private static final Pattern KEY = Pattern.compile("[\\p{L}0-9][\\p{L}0-9_.:-]*+(?=\\s*=)");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]++\"|`[^`]++`");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private final String text;
    private int position;
    private int depth;
    private long numbersListed;

    SpecParser(String text) {
        this.text = text;
    }

    Spec wholeSpec() {
        Spec spec = spec(token(NAME).orElseThrow(() -> expected("a name")));
        expectEnd();
        return spec;
    }

    List<Spec.Argument> wholeArguments() {
        List<Spec.Argument> arguments = arguments();
        expectEnd();
        return arguments;
    }

    private Spec spec(String name) {
        if (accept(':')) {
            return new Spec(name, List.of(new Spec.Argument("", literal())));
        }
        if (!accept('(') || accept(')')) {
            return new Spec(name, List.of());
        }
        if (++depth > DEEPEST) {
            throw fault("it nests more than " + DEEPEST + " levels deep; simplify it");
        }
        List<Spec.Argument> arguments = arguments();
        close(')');
        depth--;
        return new Spec(name, arguments);
    }

    /** Inside another spec, a formula runs to the first comma or bracket that is not its own. */
    private Value literal() {
        int start = position;
        for (int open = 0; position < text.length(); position++) {
            char next = text.charAt(position);
            if (depth > 0 && open == 0 && (next == ',' || next == ')')) {
                break;
            }
            open += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
        }
        return new Value.Literal(text.substring(start, position).strip());
    }

    private List<Spec.Argument> arguments() {
        List<Spec.Argument> arguments = new ArrayList<>();
        do {
            Optional<String> name = token(KEY).or(this::word);
            if (name.isPresent() && accept('=')) {
                arguments.add(new Spec.Argument(name.get(), value(word())));
            } else {
                arguments.add(new Spec.Argument("", value(name)));
            }
        } while (accept(','));
        return arguments;
    }

    /** Returns a name, or any text in quotes. */
    private Optional<String> word() {
        return token(NAME).or(() -> token(QUOTED).map(quoted -> quoted.substring(1, quoted.length() - 1)));
    }

    /** Returns a name as it must be typed. */
    static String written(String name, boolean isKey) {
        boolean isPlain = isKey
                ? KEY.matcher(name + "=").lookingAt() && name.indexOf('=') < 0 && name.indexOf(' ') < 0
                : NAME.matcher(name).matches();
        return isPlain ? name : name.contains("\"") ? "`" + name + "`" : "\"" + name + "\"";
    }

    private Value value(Optional<String> name) {
        if (name.isPresent()) {
            return spec(name.get());
        }
        return accept('[') ? series() : new Value.Scalar(number());
    }

    private Value series() {
        List<Double> numbers = new ArrayList<>();
        if (!accept(']')) {
            do {
                numbers.addAll(item());
            } while (accept(','));
            close(']');
        }
        return new Value.Series(numbers);
    }

    private List<Double> item() {
        double first = number();
        if (accept('^')) {
            return repeat(first, number());
        }
        if (!accept('*')) {
            return repeat(first, 1);
        }
        double second = number();
        if (isCount(first) && isCount(second) && first != second) {
            String a = Text.number(first);
            String b = Text.number(second);
            throw fault(a + "*" + b + " is ambiguous; write " + a + "^" + b + " to repeat the " + a + ", or " + b + "^"
                    + a + " to repeat the " + b);
        }
        return isCount(second) ? repeat(first, second) : repeat(second, first);
    }

    private List<Double> repeat(double number, double times) {
        if (!isCount(times)) {
            throw fault("a number cannot repeat " + Text.number(times) + " times; use a whole count from 1");
        }
        if (times > MOST_NUMBERS - numbersListed) {
            throw fault("it lists more than " + MOST_NUMBERS + " numbers; shorten it");
        }
        numbersListed += (long) times;
        return Collections.nCopies((int) times, number);
    }

    private static boolean isCount(double number) {
        return number >= 1 && number == Math.rint(number);
    }

    private double number() {
        String digits = token(NUMBER).orElseThrow(() -> expected("a number"));
        double number = Double.parseDouble(digits);
        if (Double.isInfinite(number)) {
            throw fault(Text.quote(digits) + " is too large; use a number below 1e308");
        }
        return number;
    }

    private Optional<String> token(Pattern pattern) {
        skipSpace();
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }

    private boolean accept(char symbol) {
        skipSpace();
        boolean found = position < text.length() && text.charAt(position) == symbol;
        if (found) {
            position++;
        }
        return found;
    }

    private void close(char bracket) {
        if (!accept(bracket)) {
            throw expected("',' or '" + bracket + "'");
        }
    }

    private void expectEnd() {
        skipSpace();
        if (position < text.length()) {
            throw expected("nothing more");
        }
    }

    private void skipSpace() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private InputException expected(String what) {
        String place = position < text.length() ? "character " + (position + 1) : "the end";
        return fault("expected " + what + " at " + place + "; the form is name(key=value, key=[1, 0^3])");
    }

    private InputException fault(String reason) {
        return new InputException("Cannot read " + Text.quote(text) + ": " + reason + ".");
    }
}
