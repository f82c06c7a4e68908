package io.lifetest.data.roles;

import io.lifetest.api.Text;
import io.lifetest.data.table.Row;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The labels in one column. Two that differ only in how they are typed may be one, as north and North, or two, as AA and Aa. */
final class Spellings {
    /** Accents, spacing and a closing stop. */
    private static final Pattern TYPING =
            Pattern.compile("[\\p{M}\\p{C}\\p{Z}_]|(?<=\\p{L})-(?=[\\p{L}\\d])|[.,;]$|(?<=^\\d{1,9})\\.0+$");

    private final Column column;
    private final Set<String> seen = new HashSet<>();
    private final Map<String, String> byLetters = new HashMap<>();

    Spellings(Column column) {
        this.column = column;
    }

    /**
     * Returns a row's label.
     *
     * @throws io.lifetest.api.InputException if an earlier one looks like it
     */
    String require(Row row, String label) {
        if (!seen.contains(label)) {
            String letters = TYPING.matcher(
                            Normalizer.normalize(label, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT))
                    .replaceAll("");
            String earlier = byLetters.putIfAbsent(letters, label);
            if (earlier != null) {
                throw column.fault(
                        row,
                        "an earlier row has " + Text.quote(earlier)
                                + ", so spell them alike if they are one, or rename one if they are two");
            }
            seen.add(label);
        }
        return label;
    }
}
