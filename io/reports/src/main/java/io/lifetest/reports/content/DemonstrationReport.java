package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.decimals;
import static io.lifetest.reports.page.Numeral.exact;
import static io.lifetest.reports.page.Numeral.percent;
import static io.lifetest.reports.page.Numeral.rounded;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Numeral;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import io.lifetest.simulation.Demonstration;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * A demonstration test, and how likely products of some true reliabilities are to pass it.
 *
 * @param stated those reliabilities; with none, the required one and a few better
 */
public record DemonstrationReport(Demonstration test, List<Double> stated) implements Content {
    private static final double LIKELY = 0.9;

    public DemonstrationReport {
        stated.forEach(test::chanceOfPassing);
    }

    @Override
    public List<Warning> warnings() {
        return test.warnings();
    }

    @Override
    public List<String> tableKeys() {
        return List.of("chancesOfPassing");
    }

    @Override
    public Values values() {
        Demonstration.Requirement requirement = test.requirement();
        return new Values()
                .put("reliability", requirement.reliability())
                .put("confidence", requirement.confidence())
                .put("failures", requirement.failures())
                .put("model", requirement.model())
                .put("at", requirement.at())
                .put("units", test.units())
                .put("duration", test.duration())
                .put("confidenceReached", test.confidence())
                .put("reliabilityShown", test.reliabilityShown())
                .put("reliabilityLikelyToPass", test.reliabilityPassing(LIKELY))
                .list("chancesOfPassing", reliabilities(), chances()::values);
    }

    @Override
    public void layOut(Page page) {
        page.facts(heading())
                .table(chances().table(reliabilities()).captioned("How likely a product is to pass"))
                .note(note())
                .plots(Plots.ofDemonstration(test));
    }

    private Facts heading() {
        Demonstration.Requirement requirement = test.requirement();
        String level = EstimateTable.level(requirement.confidence());
        Facts heading = new Facts()
                .add(
                        "To show",
                        "a reliability of ",
                        exact(requirement.reliability()),
                        atAge(),
                        ", with ",
                        level,
                        " confidence");
        requirement.model().ifPresent(model -> heading.add("Assuming", Cell.spec(model)));
        heading.add("Units", test.units());
        test.duration().ifPresent(time -> heading.add("Duration", exact(roundedUp(time)), " each"));
        return heading.add(
                        "It passes with",
                        requirement.failures() == 0
                                ? "no failure"
                                : "at most " + Text.count((double) requirement.failures(), "failure"))
                .add(
                        "A pass shows",
                        "that reliability with ",
                        percent(test.confidence(), 2),
                        " confidence, or ",
                        reliability(test.reliabilityShown()),
                        " with ",
                        level);
    }

    private Columns<Double> chances() {
        return new Columns<Double>(0)
                .add("trueReliability", "True reliability", value -> rounded(value, 10))
                .add("chance", "Chance of passing", value -> decimals(test.chanceOfPassing(value), 3));
    }

    private Cell note() {
        return Cell.of(
                "To pass 9 times in 10, a product needs a true reliability of ",
                reliability(test.reliabilityPassing(LIKELY)),
                atAge(),
                ". Allowing more failures takes a larger test, which a good product fails less often.");
    }

    private List<Double> reliabilities() {
        double unreliability = 1 - test.requirement().reliability();
        return stated.isEmpty()
                ? Stream.of(1, 2, 5, 10).map(times -> 1 - unreliability / times).toList()
                : stated;
    }

    private String atAge() {
        OptionalDouble at = test.requirement().at();
        return at.isPresent() ? " at " + Text.number(at.getAsDouble()) : "";
    }

    /** Shows three digits of the chance of failing. */
    private static Numeral reliability(double value) {
        return decimals(value, Double.isNaN(value) ? 0 : 2 - (int) Math.floor(Math.log10(1 - value)));
    }

    /** A test that is a little too short would not show the requirement. */
    private static double roundedUp(double time) {
        return BigDecimal.valueOf(time)
                .round(new MathContext(6, RoundingMode.CEILING))
                .doubleValue();
    }
}
