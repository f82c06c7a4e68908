package io.lifetest.reports.content;

import io.lifetest.api.CommonWarning;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.laws.Redundancy;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Facts;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.values.Values;
import io.lifetest.support.family.FamilyChecks;
import java.util.List;

/** The outcome of the family checks. */
public record CheckReport(Model model, List<FamilyChecks.Outcome> checks) implements Content {
    @Override
    public boolean hasResult() {
        return checks.stream().allMatch(check -> check.fault().isEmpty());
    }

    @Override
    public List<Warning> warnings() {
        List<Parameter> redundant = hasResult() ? Redundancy.of(model) : List.of();
        return redundant.isEmpty()
                ? List.of()
                : List.of(
                        CommonWarning.NOT_IDENTIFIABLE.of(
                                "The parameters " + redundant
                                        + " can change together without changing the distribution, so no data can determine them; fix one."));
    }

    @Override
    public void layOut(Page page) {
        Facts outcomes = new Facts();
        for (FamilyChecks.Outcome check : checks) {
            outcomes.add(check.fault().isEmpty() ? "ok" : "FAILED", check.claim());
            check.fault().ifPresent(outcomes::goOn);
        }
        page.facts(new Facts().add("Model", Cell.spec(model))).facts(outcomes);
    }

    @Override
    public List<String> tableKeys() {
        return List.of("checks");
    }

    @Override
    public Values values() {
        return new Values()
                .put("model", model.toString())
                .put("passed", hasResult())
                .list(
                        "checks",
                        checks,
                        check -> new Values()
                                .put("claim", check.claim())
                                .put("passed", check.fault().isEmpty())
                                .put("fault", check.fault()));
    }
}
