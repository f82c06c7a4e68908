package io.lifetest.reports.format;

import io.lifetest.api.Spelling;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Renderer;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Figure;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a page as LaTeX. Warnings come after the tables that they are about, and figures last. */
public final class LatexDocument implements Renderer {
    /** A longer table is continued in another, so that each fits a page. */
    private static final int MOST_ROWS = 44;

    /** Facts can take several lines each. */
    private static final int MOST_FACTS = 12;

    private static final List<String> SMALLER_TYPE =
            List.of("\\footnotesize", "\\scriptsize", "\\fontsize{6}{7.5}\\selectfont", "\\tiny");

    private final LatexCells cells;
    private final LatexRows rows;
    private final String subject;
    private final String images;
    private final PrintWriter out;

    /**
     * Starts a file to be input by another.
     *
     * @param subject what the captions are about, such as "the pumps data", or empty
     * @param images the folder of the figures, with its closing slash
     */
    public LatexDocument(Spelling spelling, String subject, String images, PrintWriter out) {
        this.cells = new LatexCells(spelling);
        this.rows = new LatexRows(cells);
        this.subject = subject;
        this.images = images;
        this.out = out;
    }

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

    /** Prints a page, as a numbered section if it has a title. */
    public void print(Optional<String> title, Page page) {
        out.println("% Needs \\usepackage{booktabs,graphicx}, or for a study \\usepackage{booktabs,longtable}.");
        title.ifPresent(own -> out.println("\\section{" + Latex.escaped(own) + "}"));
        page(page);
        printFigures(page.figures());
    }

    @Override
    public void page(Page page) {
        page.showBlocks(this);
        page.showWarnings(this);
    }

    @Override
    public void section(Cell title) {
        out.println("\\subsection*{" + cells.set(title) + "}");
    }

    @Override
    public void facts(Facts facts) {
        facts.heading().ifPresent(this::section);
        for (List<Facts.Fact> some : batches(facts.lines(), MOST_FACTS)) {
            out.println("\\par\\noindent{\\footnotesize\\begin{tabular}{@{}p{0.2\\linewidth}p{0.76\\linewidth}@{}}");
            some.forEach(fact -> out.println(
                    LatexRows.row(Stream.of("\\raggedright " + cells.set(fact.label()), cells.set(fact.value())))));
            out.println("\\end{tabular}\\par}");
        }
        out.println("\\medskip");
    }

    /** One that is wider than the text is shrunk to fit. */
    @Override
    public void table(Table table) {
        String ending = ".";
        for (List<String> some : batches(rows.body(table), MOST_ROWS)) {
            out.println("\\begin{table}\\centering\\small");
            if (table.caption().isPresent()) {
                out.println("\\caption{" + cells.set(table.caption().get())
                        + Latex.escaped(subject.isEmpty() ? "" : ", for " + subject) + ending + "}");
            }
            out.println("\\sbox0{\\begin{tabular}{@{}" + alignment(table) + "@{}}");
            out.println("\\toprule\n" + rows.plain(table.titles()) + "\n\\midrule");
            some.forEach(out::println);
            out.println("\\bottomrule\n\\end{tabular}}");
            out.println(
                    "\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\n\\end{table}");
            ending = ", continued.";
        }
    }

    /**
     * Writes one long table, which breaks across pages. It cannot be shrunk, so it takes the largest type that fits. Its
     * rows hold unlike quantities, and lining up their points would only widen it.
     */
    @Override
    public void panels(Cell caption, List<Table.Panel> panels) {
        Table first = panels.get(0).table();
        String titles = rows.plain(first.titles());
        out.println("{\\small\\setlength{\\tabcolsep}{2pt}\\setlength{\\LTleft}{0pt}\\setlength{\\LTright}{0pt}");
        out.println("\\def\\measure{\\sbox0{\\begin{tabular}{" + alignment(first) + "}" + titles
                + rows.widest(panels.stream()
                        .flatMap(panel -> panel.table().rows().stream())
                        .toList()) + "\\end{tabular}}}");
        SMALLER_TYPE.forEach(size -> out.println("\\measure\\ifdim\\wd0>0.97\\linewidth" + size + "\\fi"));
        out.println("\\begin{longtable}{@{\\extracolsep{\\fill}}" + alignment(first) + "@{}}");
        out.println("\\caption{\\small " + cells.set(caption) + ".}\\\\");
        String head = "\\toprule\n" + titles + "\n\\midrule\n";
        out.println(head + "\\endfirsthead\n" + head + "\\endhead\n\\bottomrule\n\\endfoot");
        String gap = "";
        for (Table.Panel panel : panels) {
            out.println(gap + "\\multicolumn{" + first.titles().size()
                    + "}{@{}p{0.95\\linewidth}}{\\footnotesize\\raggedright "
                    + cells.set(Cell.of(panel.title(), ": ", panel.subtitle())) + "}\\\\*[2pt]");
            panel.table().rows().stream().map(rows::plain).forEach(out::println);
            gap = "\\addlinespace\n";
        }
        out.println("\\end{longtable}}");
    }

    @Override
    public void notes(List<Cell> paragraphs) {
        paragraphs.forEach(note -> out.println("{\\noindent\\footnotesize " + cells.set(note) + "\\par}\\smallskip"));
    }

    @Override
    public void warning(Cell text) {
        notes(List.of(Cell.of("Warning: ", text)));
    }

    @Override
    public void verbatim(List<String> lines) {
        lines.forEach(line -> out.println(
                "{\\noindent\\scriptsize\\ttfamily " + Latex.escaped(line).replaceAll(" (?= )", "\\\\ ") + "\\par}"));
    }

    private void printFigures(List<Figure> figures) {
        for (List<Figure> pair : batches(figures, 2)) {
            out.println("\\begin{figure}");
            for (Figure figure : pair) {
                out.println("\\begin{minipage}[t]{0.48\\linewidth}\\includegraphics[width=\\linewidth]{" + images
                        + imageName(figure) + "}");
                out.println("\\caption{\\small "
                        + cells.set(Cell.of(subject.isEmpty() ? "" : "For " + subject + ". ", figure.caption()))
                        + "}\\end{minipage}\\hfill");
            }
            out.println("\\end{figure}");
        }
    }

    private static String alignment(Table table) {
        return "l".repeat(table.names()) + "r".repeat(table.titles().size() - table.names());
    }

    private static <T> List<List<T>> batches(List<T> all, int size) {
        return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
                .toList();
    }
}
