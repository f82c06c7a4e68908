package io.lifetest.data.text;

import io.lifetest.data.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * A line cut into words. A CSV parser cannot do this, since it takes no run of spaces as one separator and keeps no
 * positions.
 *
 * @param length the position of the line's end
 */
record WordLine(long number, List<Word> words, int length) {
    private static final int TAB = 8;
    private static final int MOST_LINES_IN_A_CELL = 1000;

    /** Takes a line alone, so that a stray quotation mark in a title does no harm. */
    static WordLine of(Line line) {
        return new Scanner(line, Collections.emptyIterator(), false).scan();
    }

    /** Takes as many of the later lines as a quoted word runs over. */
    static WordLine of(Line line, Iterator<Line> later) {
        return new Scanner(line, later, true).scan();
    }

    Row row() {
        List<String> texts = new ArrayList<>(words.size());
        words.forEach(word -> texts.add(word.text()));
        return Row.ofTexts(number, texts);
    }

    /** Joins a unit in brackets to the name before it, and a sign of censoring to its number. */
    private static void add(Word word, List<Word> words) {
        int last = words.size() - 1;
        if (last >= 0 && word.from() == words.get(last).to() + 1 && belongTogether(words.get(last), word)) {
            words.set(last, words.get(last).joined(word));
        } else {
            words.add(word);
        }
    }

    private static boolean belongTogether(Word first, Word second) {
        boolean isUnit = (second.text().startsWith("(") || second.text().startsWith("["))
                && !first.text().isEmpty()
                && Character.isLetter(first.text().charAt(0));
        return isUnit || first.text().equals("<") || first.text().equals(">");
    }

    private static final class Scanner {
        private final long number;
        private final Iterator<Line> later;
        private final boolean quotesMustClose;
        private String text;
        private int index;
        private int position;

        Scanner(Line line, Iterator<Line> later, boolean quotesMustClose) {
            this.number = line.number();
            this.text = line.text();
            this.later = later;
            this.quotesMustClose = quotesMustClose;
        }

        WordLine scan() {
            List<Word> words = new ArrayList<>();
            while (index < text.length()) {
                char letter = text.charAt(index);
                if (letter == ' ' || letter == '\t') {
                    index++;
                    position += letter == '\t' ? TAB - position % TAB : 1;
                } else {
                    int from = position;
                    add(new Word(letter == '"' ? quoted() : bare(), from, position), words);
                }
            }
            return new WordLine(number, words, position);
        }

        private String bare() {
            int from = index;
            while (index < text.length() && text.charAt(index) != ' ' && text.charAt(index) != '\t') {
                advance();
            }
            return text.substring(from, index);
        }

        /** R escapes a quotation mark with a backslash, and pandas doubles it. */
        private String quoted() {
            StringBuilder word = new StringBuilder();
            advance();
            for (int lines = 1; ; ) {
                if (index == text.length()) {
                    if (!quotesMustClose) {
                        return word.toString();
                    }
                    if (!later.hasNext() || ++lines > MOST_LINES_IN_A_CELL) {
                        throw Records.openQuote(number);
                    }
                    text = later.next().text();
                    index = 0;
                    word.append('\n');
                } else if (text.startsWith("\\\"", index) || text.startsWith("\"\"", index)) {
                    advance();
                    word.append(advance());
                } else if (text.charAt(index) == '"') {
                    advance();
                    return word.append(bare()).toString();
                } else {
                    word.append(advance());
                }
            }
        }

        private char advance() {
            position++;
            return text.charAt(index++);
        }
    }
}
