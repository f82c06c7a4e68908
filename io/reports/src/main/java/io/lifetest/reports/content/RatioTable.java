package io.lifetest.reports.content;

import io.lifetest.assessment.LikelihoodRatio;
import java.util.List;

/** The likelihood-ratio tests of a comparison. */
record RatioTable(List<LikelihoodRatio> tests) {
    static final String NOTE =
            "Each test holds a model against a wider one that holds it. A small p says that the narrower is not"
                    + " enough. It is a large-sample figure, and only rough where the wider model is marked *. Where the narrower lies on"
                    + " the wider's boundary, it comes from simulated tests.";

    Table table() {
        Table table = new Table(2).titled("Likelihood-ratio tests").row("Narrower", "Wider", "Chi-square", "df", "p");
        tests.forEach(test -> table.row(
                CompareReport.marked(test.narrower()),
                CompareReport.marked(test.wider()),
                Format.decimals(test.statistic(), 3),
                String.valueOf(test.degreesOfFreedom()),
                Format.significant(test.pValue().orElse(Double.NaN), 3) + (test.isOnBoundary() ? " (boundary)" : "")));
        return table;
    }

    void write(Json json) {
        json.objects("likelihoodRatios", tests, (LikelihoodRatio test) -> {
            json.object(
                    "narrower",
                    () -> CompareReport.identify(
                            json, test.narrower().fit().request().model()));
            json.object(
                    "wider",
                    () -> CompareReport.identify(
                            json, test.wider().fit().request().model()));
            json.put("statistic", test.statistic())
                    .put("onBoundary", test.isOnBoundary())
                    .put("df", test.degreesOfFreedom())
                    .put("pValue", test.pValue());
        });
    }
}
