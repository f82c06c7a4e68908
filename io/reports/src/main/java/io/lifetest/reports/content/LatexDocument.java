package io.lifetest.reports.content;

import io.lifetest.reports.plot.Figure;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Writes a page as LaTeX.
 *
 * @param subject what the captions are about, such as "the pumps data", or empty
 * @param images the folder of the figures, with its closing slash; with none, they are left out
 */
public record LatexDocument(String subject, Optional<String> images) {
    /** A longer table is continued in another, so that each fits a page. */
    private static final int MOST_ROWS = 44;

    /** Writes a document that inputs some files. */
    public static void printWhole(String title, List<String> inputs, PrintWriter out) {
        out.println("""
                \\documentclass[a4paper]{article}
                \\usepackage[margin=22mm]{geometry}
                \\usepackage{booktabs,longtable,graphicx,float}
                \\floatplacement{table}{H}\\floatplacement{figure}{H}
                \\setlength{\\belowcaptionskip}{4pt}\\sloppy
                \\begin{document}""");
        out.println("\\title{" + Latex.escaped(title) + "}\\author{}\\date{}\\maketitle");
        inputs.forEach(input -> out.println("\\input{" + input + "}"));
        out.println("\\end{document}");
    }

    /** TeX would take a dot for the start of the ending. */
    public static String imageName(Figure figure) {
        return figure.name().replace('.', '-') + ".png";
    }

    public void printSection(String title, Content content, Page page, PrintWriter out) {
        out.println("\\section{" + Latex.escaped(title) + "}");
        if (content instanceof StudyReport study) {
            StudyDocuments documents = study.documents();
            documents.settings().forEach(setting -> out.println(small(setting)));
            documents
                    .tables()
                    .forEach(cell -> printTable(cell.table().titled(cell.title() + ": " + cell.subtitle()), out));
            documents.notes().forEach(note -> out.println(small(note)));
            printFigures(page.figures(), out);
        } else {
            print(page, out);
        }
    }

    /** Warnings come after the tables that they are about, and figures last. */
    void print(Page page, PrintWriter out) {
        out.println("% Needs \\usepackage{booktabs,graphicx}.");
        List<String> warnings = new ArrayList<>();
        for (Page.Block block : page.blocks()) {
            if (block instanceof Page.Grid grid && grid.hasTitles()) {
                printTable(grid.table(), out);
            } else if (block instanceof Page.Grid grid) {
                printFacts(grid.table(), out);
            } else if (block instanceof Page.Words words) {
                switch (words.role()) {
                    case SECTION -> out.println("\\subsection*{" + Latex.escaped(words.text()) + "}");
                    case NOTE -> out.println(small(words.text()));
                    case WARNING -> warnings.add(small("Warning: " + words.text()));
                    case PREFORMATTED ->
                        words.text()
                                .lines()
                                .forEach(line -> out.println("{\\noindent\\scriptsize\\ttfamily "
                                        + Latex.escaped(line).replaceAll(" (?= )", "\\\\ ") + "\\par}"));
                }
            }
        }
        warnings.forEach(out::println);
        printFigures(page.figures(), out);
    }

    private static String small(String text) {
        return "{\\noindent\\footnotesize " + Latex.text(text) + "\\par}\\smallskip";
    }

    private static void printFacts(Table table, PrintWriter out) {
        out.println("\\par\\noindent{\\footnotesize\\begin{tabular}{@{}p{0.2\\linewidth}p{0.76\\linewidth}@{}}");
        table.rows()
                .forEach(row -> out.println("\\raggedright " + Latex.text(row.get(0)) + " & "
                        + Latex.text(String.join(" ", row.subList(1, row.size()))) + " \\\\"));
        out.println("\\end{tabular}\\par}\\medskip");
    }

    /** One that is wider than the text is shrunk to fit. */
    private void printTable(Table table, PrintWriter out) {
        List<List<String>> cells = table.paddedRows();
        List<String> rows = LatexRows.of(cells, table.leftColumns());
        for (int from = 1; from < rows.size(); from += MOST_ROWS) {
            out.println("\\begin{table}\\centering\\small");
            String continued = from > 1 ? ", continued." : ".";
            table.title()
                    .ifPresent(title -> out.println("\\caption{"
                            + Latex.text(title + (subject.isEmpty() ? "" : ", for " + subject)) + continued + "}"));
            out.println("\\sbox0{\\begin{tabular}{@{}" + "l".repeat(table.leftColumns())
                    + "r".repeat(cells.get(0).size() - table.leftColumns()) + "@{}}");
            out.println("\\toprule\n" + rows.get(0) + "\n\\midrule");
            rows.subList(from, Math.min(rows.size(), from + MOST_ROWS)).forEach(out::println);
            out.println("\\bottomrule\n\\end{tabular}}");
            out.println(
                    "\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\n\\end{table}");
        }
    }

    private void printFigures(List<Figure> figures, PrintWriter out) {
        for (int i = 0; images.isPresent() && i < figures.size(); i += 2) {
            out.println("\\begin{figure}");
            for (Figure figure : figures.subList(i, Math.min(figures.size(), i + 2))) {
                out.println("\\begin{minipage}[t]{0.48\\linewidth}\\includegraphics[width=\\linewidth]{" + images.get()
                        + imageName(figure) + "}");
                out.println("\\caption{\\small "
                        + Latex.text((subject.isEmpty() ? "" : "For " + subject + ". ") + figure.caption())
                        + "}\\end{minipage}\\hfill");
            }
            out.println("\\end{figure}");
        }
    }
}
