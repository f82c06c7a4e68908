package io.lifetest.reports.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '§', textBlock = """
            progressive-2(R=[15, 0^9])            @ progressive Type-II ($R=(15,\\allowbreak 0^{9})$)
            weibull(alpha=1e-7, T1=2)             @ weibull($\\alpha=1\\times10^{-7}$, $T_1=2$)
            cdf: 1 - exp(-(x/sigma)^(a*k)) under  @ $F(x)=1-\\mbox{exp}(-(x/{\\sigma})^{a\\,k})$ under
            The fitted hazard: the rate           @ The fitted hazard: the rate
            Größe_1 & 5% 温 λ                      @ Gr\\"{o}\\ss{}e\\_1 \\& 5\\% \\texttt{U+6E29} $\\lambda$
            """)
    void text(String plain, String set) {
        assertThat(Latex.text(plain)).isEqualTo(set);
    }

    @Test
    void pointsLineUpAndAFamilyIsNoGreekLetter() {
        assertThat(LatexRows.of(
                        List.of(
                                List.of("Model", "", "x"),
                                List.of("gamma", "gamma", "-1.25"),
                                List.of("nh", "a.mu", "30")),
                        2))
                .containsExactly(
                        "Model &  & x \\\\",
                        "gamma & $\\gamma$ & $-1.25$ \\\\",
                        "nh & a.$\\mu$ & $30$\\phantom{.00} \\\\");
    }
}
