package io.lifetest.reports.content;

import java.io.PrintWriter;
import java.util.List;

/** A study's tables as Markdown and LaTeX. */
record StudyDocuments(List<StudyTable> tables, List<String> settings, List<String> notes) {
    void markdown(PrintWriter out) {
        settings.forEach(setting -> out.println("- " + Markup.markdown(setting)));
        for (StudyTable table : tables) {
            out.printf("%n### %s%n%n%s.%n%n", Markup.markdown(table.title()), Markup.markdown(table.subtitle()));
            MarkdownDocument.table(table.table(), out);
        }
        notes.forEach(note -> out.printf("%n%s%n", Markup.markdown(note)));
    }

    /** Writes one long table, so that a study of any size breaks across pages. */
    void latex(PrintWriter out) {
        int columns = tables.get(0).header().size();
        out.println("% Needs \\usepackage{booktabs,longtable}.");
        out.println(
                "{\\fontsize{6}{7.5}\\selectfont\\setlength{\\tabcolsep}{2pt}\\setlength{\\LTleft}{0pt}\\setlength{\\LTright}{0pt}");
        out.println("\\begin{longtable}{@{\\extracolsep{\\fill}}" + "l".repeat(StudyTable.NAMES)
                + "r".repeat(columns - StudyTable.NAMES) + "@{}}");
        out.println("\\caption{" + Latex.text(String.join(" ", settings)) + "}\\\\");
        String head = "\\toprule\n"
                + LatexRows.of(List.of(tables.get(0).header()), StudyTable.NAMES)
                        .get(0);
        out.println(head + "\n\\endfirsthead\n" + head + "\n\\endhead\n\\bottomrule\n\\endfoot");
        for (StudyTable table : tables) {
            out.println("\\midrule");
            out.println("\\multicolumn{" + columns + "}{@{}p{0.95\\linewidth}}{\\raggedright\\itshape "
                    + Latex.text(table.title() + ": " + table.subtitle()) + "}\\\\*");
            LatexRows.of(table.table().rows(), StudyTable.NAMES).stream()
                    .skip(1)
                    .forEach(out::println);
        }
        out.println("\\end{longtable}");
        notes.forEach(note -> out.println("\\noindent " + Latex.text(note) + "\\par"));
        out.println("}");
    }
}
