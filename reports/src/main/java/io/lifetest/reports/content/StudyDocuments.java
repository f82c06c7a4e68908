package io.lifetest.reports.content;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A study's tables as Markdown and LaTeX. */
record StudyDocuments(List<StudyTable> tables, List<String> settings, List<String> notes) {
    private static final Set<String> GREEK =
            Set.of("alpha", "beta", "gamma", "delta", "theta", "lambda", "mu", "sigma");

    void markdown(PrintWriter out) {
        settings.forEach(setting -> out.println("- " + Markup.markdown(setting)));
        for (StudyTable table : tables) {
            out.printf("%n### %s%n%n%s.%n%n", Markup.markdown(table.title()), Markup.markdown(table.subtitle()));
            Function<List<String>, String> line =
                    cells -> cells.stream().map(Markup::markdown).collect(Collectors.joining(" | ", "| ", " |"));
            out.println(line.apply(table.header()));
            out.println("|" + "---|".repeat(StudyTable.NAMES)
                    + "---:|".repeat(table.header().size() - StudyTable.NAMES));
            table.body().forEach(row -> out.println(line.apply(row)));
        }
        notes.forEach(note -> out.printf("%n%s%n", Markup.markdown(note)));
    }

    /** Writes one long table, so that a study of any size breaks across pages. */
    void latex(PrintWriter out) {
        int columns = tables.get(0).header().size();
        out.println("% Needs \\usepackage{booktabs,longtable}.");
        out.println("{\\scriptsize\\setlength{\\tabcolsep}{2pt}\\setlength{\\LTleft}{0pt}\\setlength{\\LTright}{0pt}");
        out.println("\\begin{longtable}{@{\\extracolsep{\\fill}}" + "l".repeat(StudyTable.NAMES)
                + "r".repeat(columns - StudyTable.NAMES) + "@{}}");
        out.println("\\caption{" + Markup.latex(String.join(" ", settings)) + "}\\\\");
        String head = "\\toprule\n" + line(tables.get(0).header());
        out.println(head + "\n\\endfirsthead\n" + head + "\n\\endhead\n\\bottomrule\n\\endfoot");
        for (StudyTable table : tables) {
            out.println("\\midrule");
            out.println("\\multicolumn{" + columns + "}{@{}p{0.95\\linewidth}}{\\raggedright\\itshape "
                    + Markup.latex(table.title() + ": " + table.subtitle()) + "}\\\\*");
            table.body().forEach(row -> out.println(line(row)));
        }
        out.println("\\end{longtable}");
        notes.forEach(note -> out.println("\\noindent " + Markup.latex(note) + "\\par"));
        out.println("}");
    }

    private static String line(List<String> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(i -> cell(cells.get(i), i))
                .collect(Collectors.joining(" & ", "", " \\\\"));
    }

    private static String cell(String text, int column) {
        if (column == 1 && GREEK.contains(text)) {
            return "$\\" + text + "$";
        }
        if (column >= StudyTable.NAMES && (text.equals("infinity") || text.startsWith("-"))) {
            return text.equals("infinity")
                    ? "$\\infty$"
                    : text.equals(Format.NONE) ? "--" : "$-$" + Markup.latex(text.substring(1));
        }
        return Markup.latex(text);
    }
}
