package io.lifetest.reports.format;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Words and names in LaTeX that pdfLaTeX takes with no font package. */
final class Latex {
    /** In the order of their code points, from U+03B1. */
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega"
                    .split(" ", -1));

    /** Letters, and then a subscript that is digits or follows an underscore. */
    private static final Pattern SYMBOL = Pattern.compile("([A-Za-zα-ω]+)(?:(\\d+)|_([A-Za-z\\d]+))?");

    /** Each combining mark, and then its command. */
    private static final String ACCENTS =
            "\u0300`\u0301'\u0302^\u0303~\u0304=\u0306u\u0307.\u0308\"\u030Ar\u030BH\u030Cv\u0327c";

    private Latex() {}

    /** Returns a name as mathematics, if it is one Latin or Greek letter with perhaps a subscript. */
    static Optional<String> symbol(String name) {
        Matcher parts = SYMBOL.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String letters = name.substring(0, parts.end(1));
        String subscript = name.substring(parts.end(1)).replace("_", "");
        return Optional.of(
                        letters.length() == 1 && letters.charAt(0) >= 'α'
                                ? GREEK.get(letters.charAt(0) - 'α')
                                : letters)
                .filter(letter -> letter.length() == 1 || GREEK.contains(letter))
                .map(letter -> command(letter) + (subscript.isEmpty() ? "" : "_{" + subscript + "}"));
    }

    /** Takes a number as it is printed, and gives it as mathematics. */
    static String number(String text) {
        return text.replace("infinity", "\\infty")
                .replace("%", "\\%")
                .replaceAll("e\\+?(-?)0*(\\d+)", "\\\\times10^{$1$2}");
    }

    static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Z}]", " ")
                .codePoints()
                .forEach(letter -> safe.append(escaped(letter)));
        return safe.toString();
    }

    private static String command(String letter) {
        return letter.length() > 1 ? "\\" + letter : letter;
    }

    private static String escaped(int letter) {
        return switch (letter) {
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row, these would be read as arguments of the line break before it.
            case '[', ']', '*' -> "{" + Character.toString(letter) + "}";
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(letter);
            case 'ß' -> "\\ss{}";
            case 'ø', 'Ø', 'ł', 'Ł', 'æ', 'Æ', 'œ', 'Œ' ->
                "\\" + List.of("o", "O", "l", "L", "ae", "AE", "oe", "OE").get("øØłŁæÆœŒ".indexOf(letter)) + "{}";
            case '°', 'µ', '×', '±', '≤', '≥', '−' ->
                "$"
                        + List.of("^\\circ", "\\mu", "\\times", "\\pm", "\\le", "\\ge", "-")
                                .get("°µ×±≤≥−".indexOf(letter))
                        + "$";
            case '–', '—', '‘', '’', '“', '”' ->
                List.of("--", "---", "`", "'", "``", "''").get("–—‘’“”".indexOf(letter));
            default -> letter < 127 ? Character.toString(letter) : foreign(letter);
        };
    }

    /** A letter that the standard fonts lack is shown as its code point, since it would stop the run. */
    private static String foreign(int letter) {
        if (letter >= 'α' && letter <= 'ω') {
            return "$" + command(GREEK.get(letter - 'α')) + "$";
        }
        if ("ΓΔΘΛΞΠΣΦΨΩ".indexOf(letter) >= 0) {
            String small = GREEK.get(letter - 'Α');
            return "$\\" + small.substring(0, 1).toUpperCase(Locale.ROOT) + small.substring(1) + "$";
        }
        String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
        int accent = parts.length() == 2 && parts.charAt(0) < 127 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
        return accent >= 0
                ? "\\" + ACCENTS.charAt(accent + 1) + "{" + parts.charAt(0) + "}"
                : String.format(Locale.ROOT, "\\texttt{U+%04X}", letter);
    }
}
