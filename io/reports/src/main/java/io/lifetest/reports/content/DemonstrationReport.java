package io.lifetest.reports.content;

import io.lifetest.api.Text;
import io.lifetest.api.Warning;
import io.lifetest.reports.plot.Plots;
import io.lifetest.simulation.Demonstration;
import java.io.PrintWriter;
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
    public void print(PrintWriter out) {
        heading().print(out);
        out.println();
        chances().print(out);
        out.println();
        Format.paragraph(out, note());
        Format.warnings(out, warnings());
    }

    @Override
    public List<String> tableKeys() {
        return List.of("chancesOfPassing");
    }

    @Override
    public void write(Json json) {
        Demonstration.Requirement requirement = test.requirement();
        json.put("reliability", requirement.reliability())
                .put("confidence", requirement.confidence())
                .put("failures", requirement.failures())
                .put("model", requirement.model())
                .put("at", requirement.at())
                .put("units", test.units())
                .put("duration", test.duration())
                .put("confidenceReached", test.confidence())
                .put("reliabilityShown", test.reliabilityShown())
                .put("reliabilityLikelyToPass", test.reliabilityPassing(LIKELY))
                .objects(
                        "chancesOfPassing",
                        reliabilities(),
                        (Double reliability) -> json.put("trueReliability", reliability)
                                .put("chance", test.chanceOfPassing(reliability)));
    }

    @Override
    public void fill(Page page) {
        page.facts(heading()).table(chances()).note(note()).plots(Plots.ofDemonstration(test));
    }

    private Table heading() {
        Demonstration.Requirement requirement = test.requirement();
        Table heading = new Table(2)
                .row(
                        "To show",
                        "a reliability of " + Text.number(requirement.reliability()) + atAge() + ", with "
                                + Text.number(100 * requirement.confidence(), 10) + "% confidence");
        requirement.model().ifPresent(model -> heading.row("Assuming", model.toString()));
        heading.row("Units", String.valueOf(test.units()));
        test.duration().ifPresent(time -> heading.row("Duration", Text.number(roundedUp(time)) + " each"));
        return heading.row(
                        "It passes with",
                        requirement.failures() == 0
                                ? "no failure"
                                : "at most " + Text.count((double) requirement.failures(), "failure"))
                .row(
                        "A pass shows",
                        "that reliability with " + Format.decimals(100 * test.confidence(), 2) + "% confidence, or "
                                + reliability(test.reliabilityShown()) + " with "
                                + Text.number(100 * requirement.confidence(), 10) + "%");
    }

    private Table chances() {
        Table table =
                new Table(0).titled("How likely a product is to pass").row("True reliability", "Chance of passing");
        reliabilities()
                .forEach(value -> table.row(Text.number(value, 10), Format.decimals(test.chanceOfPassing(value), 3)));
        return table;
    }

    private String note() {
        return "To pass 9 times in 10, a product needs a true reliability of "
                + reliability(test.reliabilityPassing(LIKELY)) + atAge()
                + ". Allowing more failures takes a larger test, which a good product fails less often.";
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
    private static String reliability(double value) {
        return Format.decimals(value, Double.isNaN(value) ? 0 : 2 - (int) Math.floor(Math.log10(1 - value)));
    }

    /** A test that is a little too short would not show the requirement. */
    private static double roundedUp(double time) {
        return BigDecimal.valueOf(time)
                .round(new MathContext(6, RoundingMode.CEILING))
                .doubleValue();
    }
}
