package io.lifetest.reports.format;

import static io.lifetest.reports.page.Numeral.significant;
import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Message;
import io.lifetest.api.OptionUse;
import io.lifetest.api.Spelling;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.values.Columns;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RenderersTest {
    private static final Spelling ARGUMENTS = new Spelling() {
        @Override
        public String options(List<OptionUse> together) {
            return together.get(0).name() + "=";
        }
    };

    private static Page page(String name) {
        Table table = new Columns<Double>(1)
                .shown("Name", value -> name)
                .shown("Value", value -> significant(value, 3))
                .table(List.of(1.0, Double.NaN));
        return new Page(Optional.empty())
                .warn(List.of(CommonWarning.NO_FAILURES.of("Give ", Message.option("bound"), ".")))
                .facts(new Facts().add("Data", name).goOn("more"))
                .table(table.captioned("Values"))
                .note(name);
    }

    private static String printed(Consumer<PrintWriter> printing) {
        StringWriter text = new StringWriter();
        printing.accept(new PrintWriter(text));
        return text.toString();
    }

    private static List<String> inEveryFormat(Page page) {
        return List.of(
                printed(out -> new TextDocument(ARGUMENTS, out).page(page)),
                printed(out -> new MarkdownDocument(ARGUMENTS, out).page(page)),
                HtmlDocument.body(Optional.empty(), page, ARGUMENTS),
                printed(out -> new LatexDocument(ARGUMENTS, "", "", out).print(Optional.empty(), page)));
    }

    @Test
    void textAlignsItsColumnsAndEndsWithTheWarnings() {
        assertThat(inEveryFormat(page("a")).get(0)).isEqualToNormalizingNewlines("""
                Data   a
                       more

                Name   Value
                a       1.00
                a          -

                a

                Warning: Give bound=.
                """);
    }

    @Test
    void markdownStartsWithTheWarningsAndTakesNoTextAsMarkup() {
        assertThat(inEveryFormat(page("1. a|b")).get(1)).isEqualToNormalizingNewlines("""
                **Warning:** Give bound=.

                - Data: 1. a\\|b
                  - more

                **Values**

                | Name | Value |
                |---|---:|
                | 1. a\\|b | 1.00 |
                | 1. a\\|b | - |

                1\\. a\\|b

                """);
    }

    @Test
    void htmlAndLatexEscapeWhatWouldActOnThem() {
        List<String> formats = inEveryFormat(page("<b>&%"));
        assertThat(formats.get(2))
                .containsSubsequence(
                        "\"warning\">Give bound=.",
                        "<caption>Values",
                        "<td>&lt;b&gt;&amp;%</td><td class=\"number\">1.00")
                .doesNotContain("<b>");
        assertThat(formats.get(3))
                .containsSubsequence(
                        "\\caption{Values.}",
                        "\\textless{}b\\textgreater{}\\&\\% & 1.00 \\\\",
                        "Warning: Give bound=.");
    }

    @Test
    void controlCharactersAreSpacesInEveryFormat() {
        assertThat(inEveryFormat(page("a\nb\rc\td\0e\u001bf\u0085g\u2028h")))
                .isEqualTo(inEveryFormat(page("a b c d e f g h")));
    }

    @Test
    void aLongTableIsContinuedInLatex() {
        Table table = new Columns<Integer>(0)
                .shown("Row", row -> row)
                .table(IntStream.rangeClosed(1, 50).boxed().toList());
        assertThat(inEveryFormat(new Page(Optional.empty()).table(table.captioned("Rows")))
                        .get(3))
                .containsSubsequence("{Rows.}", "\n44 \\\\", "{Rows, continued.}", "\n45 \\\\", "\n50 \\\\");
    }

    @Test
    void panelsAreOneLongTableThatNeedsNoGraphics() {
        Table table = new Columns<Integer>(0).shown("Row", row -> row).table(List.of(1));
        List<Table.Panel> panels = Stream.of("First", "Second")
                .map(title -> new Table.Panel(Cell.of(title), Cell.of("20 runs"), table))
                .toList();
        List<String> formats = inEveryFormat(new Page(Optional.empty()).panels(Cell.of("Results"), panels));
        assertThat(formats)
                .allSatisfy(text -> assertThat(text).containsSubsequence("First", "20 runs", "Second", "20 runs"));
        assertThat(formats.get(3)).containsOnlyOnce("\\begin{longtable}").doesNotContain("resizebox");
    }
}
