package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.significant;

import io.lifetest.assessment.Candidate;
import io.lifetest.assessment.LikelihoodRatio;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import java.util.List;

/** The likelihood-ratio tests of a comparison. */
final class RatioTable {
    static final Columns<LikelihoodRatio> COLUMNS = new Columns<LikelihoodRatio>(2)
            .shown("Narrower", test -> CompareReport.marked(test.narrower()))
            .shown("Wider", test -> CompareReport.marked(test.wider()))
            .with((values, test) ->
                    values.put("narrower", identity(test.narrower())).put("wider", identity(test.wider())))
            .add("statistic", "Chi-square", test -> decimals(test.statistic(), 3))
            .with((values, test) -> values.put("onBoundary", test.isOnBoundary()))
            .add("df", "df", LikelihoodRatio::degreesOfFreedom)
            .shown("p", test -> Cell.of(significant(test.pValue(), 3), test.isOnBoundary() ? " (boundary)" : ""))
            .with((values, test) -> values.put("pValue", test.pValue()));

    private RatioTable() {}

    static void layOut(List<LikelihoodRatio> tests, Page page) {
        if (!tests.isEmpty()) {
            page.table(COLUMNS.table(tests).captioned("Likelihood-ratio tests"))
                    .note(
                            "Each test holds a model against a wider one that holds it. A small p says that the narrower is not"
                                    + " enough. It is a large-sample figure, and only rough where the wider model is marked *. Where the narrower lies on"
                                    + " the wider's boundary, it comes from simulated tests.");
        }
    }

    private static Values identity(Candidate model) {
        return CompareReport.identity(model.fit().request().model());
    }
}
