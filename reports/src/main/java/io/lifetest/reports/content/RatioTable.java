package io.lifetest.reports.content;

import io.lifetest.assessment.LikelihoodRatio;
import java.util.List;

/** The likelihood-ratio tests of a comparison. */
record RatioTable(List<LikelihoodRatio> tests) {
    static final String NOTE =
            "Each test holds a model against a wider one of its family. A small p says that the narrower is not"
                    + " enough. It is a large-sample figure, and only rough where the wider model is marked *.";

    Table table() {
        Table table = new Table(2).row("Narrower", "Wider", "Chi-square", "df", "p");
        tests.forEach(test -> table.row(
                CompareReport.marked(test.narrower()),
                CompareReport.marked(test.wider()),
                Format.decimals(test.statistic(), 3),
                String.valueOf(test.degreesOfFreedom()),
                Format.significant(test.pValue().orElse(Double.NaN), 3)));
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
                    .put("df", test.degreesOfFreedom())
                    .put("pValue", test.pValue());
        });
    }
}
