package io.lifetest.data.roles;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A word such as Total or Mean, which may head a summary row and may be the name of a unit or of its load.
 *
 * @param isLikely whether it is seldom anything but the label of a summary
 */
public record SummaryLabel(Statistic statistic, boolean isLikely) {
    public enum Statistic {
        SUM,
        MEAN,
        MEDIAN,
        DEVIATION,
        VARIANCE,
        MINIMUM,
        MAXIMUM,
        COUNT
    }

    private static final int LONGEST = 40;
    private static final Map<String, SummaryLabel> WORDS = new HashMap<>();

    static {
        add(
                Statistic.SUM,
                true,
                "total,totals,grand total,subtotal,sub-total,sub total,sum,σ,∑,summe,gesamt,gesamtergebnis");
        add(
                Statistic.SUM,
                true,
                "ergebnis,somme,total général,suma,soma,somma,summa,totale,totaal,total general,razem,toplam");
        add(Statistic.SUM, true, "итого,всего,сумма,合計,合计,总计,總計,総計,集計,小計,小计,합계,المجموع");
        add(Statistic.SUM, false, "all,overall");
        add(Statistic.MEAN, true, "mean,average,avg,mttf,mtbf,mittelwert,durchschnitt,moyenne,promedio,среднее,平均");
        add(Statistic.MEDIAN, true, "median");
        add(Statistic.DEVIATION, true, "stdev,stddev,std dev,std. dev,st. dev,standard deviation");
        add(Statistic.DEVIATION, false, "sd,std");
        add(Statistic.VARIANCE, true, "variance");
        add(Statistic.VARIANCE, false, "var");
        add(Statistic.MINIMUM, false, "min,minimum");
        add(Statistic.MAXIMUM, false, "max,maximum");
        add(Statistic.COUNT, false, "count");
    }

    /** Also takes a label with more words, as "Rig A total" and "Mean life", though as less likely. */
    public static Optional<SummaryLabel> of(String text) {
        if (text.isEmpty() || text.length() > LONGEST || text.charAt(0) <= '9') {
            return Optional.empty();
        }
        int end = text.length();
        while (end > 0 && ":=. ：".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        String words = text.substring(0, end).toLowerCase(Locale.ROOT);
        SummaryLabel whole = WORDS.get(words);
        if (whole != null || words.indexOf(' ') < 0) {
            return Optional.ofNullable(whole);
        }
        return Optional.ofNullable(WORDS.get(words.substring(0, words.indexOf(' '))))
                .or(() -> Optional.ofNullable(WORDS.get(words.substring(words.lastIndexOf(' ') + 1))))
                .filter(SummaryLabel::isLikely)
                .map(label -> new SummaryLabel(label.statistic, false));
    }

    private static void add(Statistic statistic, boolean isLikely, String words) {
        List.of(words.split(",", -1)).forEach(word -> WORDS.put(word, new SummaryLabel(statistic, isLikely)));
    }
}
