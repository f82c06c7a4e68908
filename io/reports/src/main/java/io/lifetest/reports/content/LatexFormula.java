package io.lifetest.reports.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets a typed model, such as {@code cdf: 1 - exp(-(x/sigma)^beta)}, as mathematics. */
final class LatexFormula {
    /** Where a formula starts in a text. */
    static final Pattern START = Pattern.compile("(?<![\\w-])(cdf|pdf|survival|hazard|cumhazard): (?=\\S)");

    private static final Map<String, String> FUNCTIONS =
            Map.of("cdf", "F", "pdf", "f", "survival", "S", "hazard", "h", "cumhazard", "H");
    private static final Pattern TOKEN =
            Pattern.compile(" *([\\p{L}_][\\p{L}\\d_]*|\\d*\\.?\\d+(?:e[-+]?\\d+)?|[-+*/^(),])");

    private final Matcher next;
    private final List<String> tokens = new ArrayList<>();
    private int end;
    private int place;

    /** Takes a text and the end of a match of {@link #START}. The formula goes on as long as operands and operators alternate. */
    LatexFormula(String text, int from) {
        next = TOKEN.matcher(text);
        end = from;
        int complete = 0;
        boolean afterOperand = false;
        for (int at = from, depth = 0; next.region(at, text.length()).lookingAt(); at = next.end()) {
            String token = Objects.requireNonNull(next.group(1));
            boolean isOperand = !"+-*/^(),".contains(token);
            boolean isApart = next.start(1) > at;
            if ((afterOperand && (isOperand || (token.equals("(") && isApart)))
                    || (depth == 0 && "),".contains(token))) {
                break;
            }
            tokens.add(token);
            depth += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
            afterOperand = isOperand || token.equals(")");
            if (afterOperand && depth == 0) {
                complete = tokens.size();
                end = next.end();
            }
        }
        tokens.subList(complete, tokens.size()).clear();
    }

    /** Returns whether it is one; a caption such as "the hazard: the rate of failure" has no x. */
    boolean isFormula() {
        return tokens.contains("x") || tokens.contains("t");
    }

    int end() {
        return end;
    }

    String set(String notation) {
        return "$" + FUNCTIONS.get(notation) + (tokens.contains("x") ? "(x)=" : "(t)=") + sequence() + "$";
    }

    private String sequence() {
        StringBuilder set = new StringBuilder();
        while (place < tokens.size() && !tokens.get(place).equals(")")) {
            set.append(power(false));
        }
        return set.toString();
    }

    private String power(boolean isExponent) {
        String token = tokens.get(place++);
        if (isExponent && token.equals("-")) {
            return "-" + power(true);
        }
        String base = token.equals("(") ? bracketed() : symbol(token);
        if (Character.isLetter(token.charAt(0)) && comes("(")) {
            place++;
            base += bracketed();
        }
        if (comes("^")) {
            place++;
            return base + "^{" + power(true) + "}";
        }
        return isExponent && token.equals("(") ? base.substring(1, base.length() - 1) : base;
    }

    private String bracketed() {
        String inner = sequence();
        place++;
        return "(" + inner + ")";
    }

    private boolean comes(String token) {
        return place < tokens.size() && tokens.get(place).equals(token);
    }

    private static String symbol(String token) {
        if (token.equals("*")) {
            return "\\,";
        }
        if (!token.matches("[\\p{L}_].*")) {
            return Latex.number(token);
        }
        String name = Latex.name(token);
        if (name.matches("\\$[^$]*\\$")) {
            return "{" + name.substring(1, name.length() - 1) + "}";
        }
        return name.length() == 1 ? name : "\\mbox{" + name + "}";
    }
}
