package io.lifetest.reports.format;

import static io.lifetest.reports.page.Numeral.exact;
import static org.assertj.core.api.Assertions.assertThat;

import io.lifetest.api.Spelling;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Table;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexCellsTest {
    private static final LatexCells CELLS = new LatexCells(Spelling.PLAIN);

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '§', textBlock = """
            cdf: 1 - exp(-(x/sigma)^(a*k))    @ $F(x)=1-\\exp\\bigl(-\\bigl(\\frac{x}{\\sigma}\\bigr)^{a\\,k}\\bigr)$
            hazard: a*b/(1 + x)*c             @ $h(x)=\\frac{a\\,b}{1+x}\\,c$
            cumhazard: x^(a/b*c)              @ $H(x)=x^{a/b\\cdot c}$
            cumhazard: x^a^-b*2*-rate         @ $H(x)=x^{a^{-b}}\\cdot 2\\,(-\\textrm{rate})$
            cumhazard: (a/b/(c - x))          @ $H(x)=\\frac{a/b}{c-x}$
            cumhazard: 1e-7^a - (x - λ1)      @ $H(x)=(1\\times10^{-7})^{a}-(x-\\lambda_{1})$
            pdf: sqrt(abs(x))*Γ(gamma)*erf(x) @ $f(x)=\\sqrt{\\mathopen|x\\mathclose|}\\,\\Gamma(\\gamma)\\,\\mathrm{erf}(x)$
            cdf: pnorm(x - mu); mu real       @ $F(x)=\\Phi(x-\\mu)$; $-\\infty<\\mu<\\infty$
            survival: x^-a; x >= 1; a=2       @ $S(x)=x^{-a}$; $x\\ge 1$; $a=2$
            power(cdf: x^p; p in (0, 1], k=2) @ power($F(x)=x^{p}$; $0<p\\le 1$, $k=2$)
            progressive-2(R=[15, 0^9, 1, 1])  @ progressive-2($R=(15,\\allowbreak 0^{9},\\allowbreak 1,\\allowbreak 1)$)
            gamma(alpha=1e-7, rate=2)         @ gamma($\\alpha=1\\times10^{-7}$, rate=2)
            odds: a*x_1                       @ odds: a{*}x\\_1
            no spec_                          @ no spec\\_
            """)
    void aSpecIsSetFromItsTree(String spec, String set) {
        assertThat(CELLS.set(Cell.spec(spec))).isEqualTo(set);
    }

    @Test
    void wordsAreOnlyEscaped() {
        assertThat(CELLS.set(Cell.of("The hazard: x of alpha=2."))).isEqualTo("The hazard: x of alpha=2.");
        assertThat(CELLS.set(Cell.of("Größe_1 & 5% 温 λ")))
                .isEqualTo("Gr\\\"{o}\\ss{}e\\_1 \\& 5\\% \\texttt{U+6E29} $\\lambda$");
    }

    @Test
    void aLongListIsCutOnlyWhereThatIsAsked() {
        String scheme = "progressive-2(R=[" + "1, 2, ".repeat(20) + "7])";
        assertThat(CELLS.set(Cell.shortSpec(scheme))).endsWith("2,\\ldots)$)");
        assertThat(CELLS.set(Cell.spec(scheme))).endsWith(" 7)$)");
    }

    @Test
    void pointsLineUpAndAFamilyIsNoGreekLetter() {
        List<List<Cell>> rows = List.of(
                List.of(Cell.spec("gamma"), new Cell.Name("gamma"), new Cell.Range(exact(-1.25), exact(2.5))),
                List.of(Cell.spec("nh"), new Cell.Name("seal.mu"), new Cell.Range(exact(30), exact(400))));
        assertThat(new LatexRows(CELLS).body(new Table(2, rows.get(0), rows, Optional.empty(), false)))
                .containsExactly(
                        "gamma & $\\gamma$ & $-1.25$ to \\phantom{00}2.5 \\\\",
                        "nh & seal.$\\mu$ & 30\\phantom{.00} to 400\\phantom{.0} \\\\");
    }
}
