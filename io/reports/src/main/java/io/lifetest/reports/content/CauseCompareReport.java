package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import io.lifetest.assessment.CauseComparison;
import io.lifetest.data.DataSet;
import io.lifetest.reports.plot.Plots;
import io.lifetest.structures.Causes;
import java.io.PrintWriter;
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
                        .map(warning -> new Warning(
                                warning.code(), "For the cause " + ranking.cause() + ": " + warning.message())));
        return Stream.concat(whole().warnings().stream(), ofCauses).toList();
    }

    @Override
    public void print(PrintWriter out) {
        heading().print(out);
        for (CauseComparison.Ranking ranking : comparison.byCause()) {
            out.println();
            out.println(title(ranking));
            new CompareReport(data, ranking.comparison(), false).printRanking(out, false);
        }
        out.println();
        Format.paragraph(out, search());
        whole().printRanking(out, true);
        Format.warnings(out, warnings());
    }

    @Override
    public List<String> tableKeys() {
        return List.of("models");
    }

    @Override
    public void write(Json json) {
        whole().write(json);
        CauseTables.writeAssumption(json)
                .put("factorises", comparison.factorises())
                .objects(
                        "causes",
                        comparison.byCause(),
                        (CauseComparison.Ranking ranking) -> new CompareReport(data, ranking.comparison(), false)
                                .writeRanking(json.put("name", ranking.cause())));
    }

    @Override
    public void fill(Page page) {
        page.facts(heading());
        comparison
                .byCause()
                .forEach(ranking -> new CompareReport(data, ranking.comparison(), false)
                        .fillRanking(page.section(title(ranking)), false));
        whole().fillRanking(page.section("All causes together").note(search()), true);
        page.plots(Plots.ofCauses(data, comparison));
    }

    private CompareReport whole() {
        return new CompareReport(data, comparison.whole(), showsCurve);
    }

    private Table heading() {
        Table heading = new Table(2);
        new DataSummary(data).addTo(heading);
        return heading.row("Causes", Causes.ASSUMPTION);
    }

    private static String title(CauseComparison.Ranking ranking) {
        boolean hasFailed = !ranking.comparison().ranking().isEmpty()
                || !ranking.comparison().excluded().isEmpty();
        return "The cause " + ranking.cause()
                + (hasFailed
                        ? ", with the others' failures as withdrawals"
                        : " has no failure, so no family fits it better than another");
    }

    private String search() {
        return comparison.factorises()
                ? "The likelihood factorises, so the best family of each cause gives the best of all combinations."
                : "Masking, inspections or common parameters tie the causes together. These are the combinations that were tried, by"
                        + " changing one cause at a time among its most promising families, so a better one may exist. --replicates adds p-values.";
    }
}
