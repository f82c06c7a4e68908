package io.lifetest.reports.content;

/** Keeps users' text as text in the formats that would otherwise act on it. */
public final class Markup {
    private Markup() {}

    public static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String markdown(String text) {
        return oneLine(text).replaceAll("[\\\\`*_\\[\\]<>|&~$#!^]", "\\\\$0");
    }

    static String latex(String text) {
        StringBuilder safe = new StringBuilder();
        oneLine(text)
                .codePoints()
                .forEach(letter -> safe.append(
                        switch (letter) {
                            case '\\' -> "\\textbackslash{}";
                            case '^' -> "\\textasciicircum{}";
                            case '~' -> "\\textasciitilde{}";
                            case '<' -> "\\textless{}";
                            case '>' -> "\\textgreater{}";
                            case '|' -> "\\textbar{}";
                            // At the start of a row, these would be read as arguments of the line break before it.
                            case '[', ']', '*' -> "{" + Character.toString(letter) + "}";
                            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + Character.toString(letter);
                            default -> Character.toString(letter);
                        }));
        return safe.toString();
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
