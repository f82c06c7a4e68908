package io.lifetest.support.family;

import io.lifetest.api.InputException;
import io.lifetest.api.Text;
import io.lifetest.api.model.Law;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Probe;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Checks that a family's functions describe one distribution, at several moderate parameter values. */
@API(status = API.Status.EXPERIMENTAL)
public final class FamilyChecks {
    private static final int TRIALS = 6;

    /**
     * One thing that must hold for every family.
     *
     * @param claim what must hold, in words
     * @param fault the first place at which it does not
     */
    public record Outcome(String claim, Optional<String> fault) {}

    private FamilyChecks() {}

    /** Runs every check on the model's family, with its fixed parameters held. */
    public static List<Outcome> runAll(Model model) {
        List<Rule> rules = List.of(
                new Rule("The survival function falls from 1", LawChecks::survivalFalls),
                new Rule("The density integrates to the cdf", LawChecks::densityIntegrates),
                new Rule("The cdf is 1 less the survival function", LawChecks::cdfComplements),
                new Rule("The hazard is the density over the survival function", LawChecks::hazardAgrees),
                new Rule("The reversed hazard is the density over the cdf", LawChecks::reversedHazardAgrees),
                new Rule("The quantile inverts the cdf", LawChecks::quantileInverts),
                new Rule("The mean is the integral of the survival function", LawChecks::meanAgrees),
                new Rule("The lower tail keeps its digits", LawChecks::lowerTailHolds),
                new Rule("The upper tail keeps its digits", LawChecks::upperTailHolds),
                new Rule("A parameter that starts the support is a threshold", UsageChecks::supportFollowsThresholds),
                new Rule("Extreme values neither throw nor are changed", UsageChecks::survivesExtremes),
                new Rule("Starting values are valid", UsageChecks::startsAreValid),
                new Rule("A stated formula is the law of the Java methods", UsageChecks::formulaAgrees),
                new Rule("The likelihood and its derivatives agree with the rest", UsageChecks::likelihoodAgrees));
        return rules.stream()
                .map(rule -> new Outcome(
                        rule.claim(),
                        IntStream.range(0, TRIALS)
                                .mapToObj(trial -> rule.tryAt(model, trial))
                                .flatMap(Optional::stream)
                                .findFirst()))
                .toList();
    }

    private record Rule(String claim, Consumer<Law> check) {
        Optional<String> tryAt(Model model, int trial) {
            String place = "";
            try {
                Law law = rounded(model, Probe.law(model, trial));
                place = "For " + law + ", ";
                check.accept(law);
                return Optional.empty();
            } catch (Violation violation) {
                return Optional.of(place + violation.getMessage() + ".");
            } catch (InputException refused) {
                return Optional.ofNullable(refused.getMessage());
            } catch (RuntimeException | LinkageError thrown) {
                return Optional.of(place + "it threw " + thrown + ".");
            }
        }

        /** Short values can be typed into {@code lifetest dist} to see the fault. */
        private static Law rounded(Model model, Law law) {
            double[] values = law.values();
            for (int i : model.freeIndices()) {
                double rounded = Double.parseDouble(Text.number(values[i], 3));
                values[i] = model.parameters().get(i).domain().contains(rounded) ? rounded : values[i];
            }
            return Law.of(law.family(), values);
        }
    }
}
