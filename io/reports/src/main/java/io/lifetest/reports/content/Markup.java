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

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
