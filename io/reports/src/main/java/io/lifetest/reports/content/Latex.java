package io.lifetest.reports.content;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a report's text into LaTeX that pdfLaTeX takes with no font package, setting parameters, schemes and numbers as mathematics. */
final class Latex {
    /** In the order of their code points, from U+03B1. */
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega"
                    .split(" ", -1));

    private static final String LETTER =
            GREEK.stream().filter(name -> name.length() > 1).collect(Collectors.joining("|", "(?:", ")"));
    private static final String NUMBER = "-?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?";

    /** A scheme's name, a list, an assignment, or a Greek name that is given something. */
    private static final Pattern MATHEMATICS =
            Pattern.compile("(?<![\\w-])(?:(?<scheme>[a-z]+(?:-[a-z]+)*)-(?<type>[12])\\("
                    + "|(?<key>[A-Za-z]\\d?|" + LETTER + ")=(?:\\[(?<list>[-\\d.e^, ]*)(?:]|(?<cut>$))|(?<value>"
                    + NUMBER + ")(?![\\w^(*]))"
                    + "|(?:" + LETTER + ")(?= ?=| -> | -?\\d| is )|(?<=(?:of|for|and) )(?:(?!gamma)" + LETTER
                    + ")(?=[.,]| and | under ))");

    private static final Pattern NAME = Pattern.compile("(.*\\.)?(" + LETTER + ")");

    /** Each combining mark, and then its command. */
    private static final String ACCENTS =
            "\u0300`\u0301'\u0302^\u0303~\u0304=\u0306u\u0307.\u0308\"\u030Ar\u030BH\u030Cv\u0327c";

    private Latex() {}

    /** Takes running text, or a cell of words. */
    static String text(String text) {
        Matcher start = LatexFormula.START.matcher(text);
        while (start.find()) {
            LatexFormula formula = new LatexFormula(text, start.end());
            if (formula.isFormula()) {
                return withoutFormulas(text.substring(0, start.start()))
                        + formula.set(Objects.requireNonNull(start.group(1)))
                        + text(text.substring(formula.end()));
            }
        }
        return withoutFormulas(text);
    }

    private static String withoutFormulas(String text) {
        StringBuilder set = new StringBuilder();
        Matcher found = MATHEMATICS.matcher(text);
        int done = 0;
        while (found.find()) {
            set.append(escaped(text.substring(done, found.start()))).append(mathematics(found));
            done = found.end();
        }
        return set.append(escaped(text.substring(done))).toString().replace(" -\\textgreater{} ", " $\\to$ ");
    }

    /** Takes the name of a parameter or a quantity. */
    static String name(String name) {
        Matcher greek = NAME.matcher(name);
        return greek.matches()
                ? escaped(Objects.toString(greek.group(1), "")) + symbol(Objects.requireNonNull(greek.group(2)))
                : text(name);
    }

    /** Takes a number as it is printed, and gives it without its dollar signs. */
    static String number(String text) {
        return text.replace("infinity", "\\infty").replaceAll("e\\+?(-?)0*(\\d+)", "\\\\times10^{$1$2}");
    }

    static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Z}]", " ")
                .codePoints()
                .forEach(letter -> safe.append(escaped(letter)));
        return safe.toString();
    }

    private static String mathematics(Matcher found) {
        String scheme = found.group("scheme");
        if (scheme != null) {
            return (scheme.equals("type") ? "" : scheme.replace('-', ' ') + " ")
                    + ("1".equals(found.group("type")) ? "Type-I (" : "Type-II (");
        }
        String key = found.group("key");
        if (key == null) {
            return symbol(found.group());
        }
        String list = found.group("list");
        String value = list == null
                ? number(Objects.requireNonNull(found.group("value")))
                : "(" + number(list).replaceAll("\\^(\\d+)", "^{$1}").replace(",", ",\\allowbreak")
                        + (found.group("cut") == null ? ")" : "");
        return "$" + (key.length() > 1 && GREEK.contains(key) ? "\\" + key : key.replaceAll("\\d", "_$0")) + "=" + value
                + "$";
    }

    private static String symbol(String greek) {
        return greek.length() > 1 ? "$\\" + greek + "$" : "$" + greek + "$";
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
            return symbol(GREEK.get(letter - 'α'));
        }
        if ("ΓΔΘΛΞΠΣΦΨΩ".indexOf(letter) >= 0) {
            String small = GREEK.get(letter - 'Α');
            return symbol(small.substring(0, 1).toUpperCase(Locale.ROOT) + small.substring(1));
        }
        String parts = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD);
        int accent = parts.length() == 2 && parts.charAt(0) < 127 ? ACCENTS.indexOf(parts.charAt(1)) : -1;
        return accent >= 0
                ? "\\" + ACCENTS.charAt(accent + 1) + "{" + parts.charAt(0) + "}"
                : String.format(Locale.ROOT, "\\texttt{U+%04X}", letter);
    }
}
