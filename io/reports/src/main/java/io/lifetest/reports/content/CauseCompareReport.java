package io.lifetest.reports.content;

import io.lifetest.api.Message;
import io.lifetest.api.Warning;
import io.lifetest.assessment.CauseComparison;
import io.lifetest.data.DataSet;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Values;
import java.util.List;
import java.util.stream.Stream;

/** The choice of a family for each cause of failure. */
public record CauseCompareReport(DataSet data, CauseComparison comparison, boolean showsCurve) implements Content {
    @Override
    public boolean hasResult() {
        return whole().hasResult();
    }

    @Override
    public List<Warning> warnings() {
        Stream<Warning> ofCauses = comparison.byCause().stream()
                .flatMap(ranking -> ranking.comparison().warnings().stream()
                        .filter(warning -> !comparison.whole().warnings().contains(warning))
                        .map(warning -> warning.ledBy("For the cause " + ranking.cause() + ": ")));
        return Stream.concat(whole().warnings().stream(), ofCauses).toList();
    }

    @Override
    public List<String> tableKeys() {
        return List.of("models");
    }

    @Override
    public Values values() {
        return whole().values()
                .putAll(CauseTables.assumption())
                .put("factorises", comparison.factorises())
                .list(
                        "causes",
                        comparison.byCause(),
                        ranking -> new Values()
                                .put("name", ranking.cause())
                                .putAll(of(ranking).rankingValues()));
    }

    @Override
    public void layOut(Page page) {
        page.facts(CauseTables.addAssumption(new DataSummary(data).facts()));
        comparison.byCause().forEach(ranking -> of(ranking).layOutRanking(page.section(title(ranking)), false));
        whole().layOutRanking(page.section("All causes together").note(search()), true);
        page.plots(Plots.ofCauses(data, comparison));
    }

    private CompareReport whole() {
        return new CompareReport(data, comparison.whole(), showsCurve);
    }

    private CompareReport of(CauseComparison.Ranking ranking) {
        return new CompareReport(data, ranking.comparison(), false);
    }

    private static String title(CauseComparison.Ranking ranking) {
        boolean hasFailed = !ranking.comparison().ranking().isEmpty()
                || !ranking.comparison().excluded().isEmpty();
        return "The cause " + ranking.cause()
                + (hasFailed
                        ? ", with the others' failures as withdrawals"
                        : " has no failure, so no family fits it better than another");
    }

    private Message search() {
        return comparison.factorises()
                ? Message.of(
                        "The likelihood factorises, so the best family of each cause gives the best of all combinations.")
                : Message.of(
                        "Masking, inspections or common parameters tie the causes together. These are the combinations that were tried, by"
                                + " changing one cause at a time among its most promising families, so a better one may exist. For p-values, give ",
                        Message.option("replicates"),
                        ".");
    }
}
