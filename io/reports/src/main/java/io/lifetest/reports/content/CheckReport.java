package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import io.lifetest.api.model.Model;
import io.lifetest.api.model.Parameter;
import io.lifetest.laws.Redundancy;
import io.lifetest.support.family.FamilyChecks;
import java.io.PrintWriter;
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
                        new Warning(
                                "not-identifiable",
                                "The parameters " + redundant
                                        + " can change together without changing the distribution, so no data can determine them; fix one."));
    }

    @Override
    public void print(PrintWriter out) {
        out.println("Model   " + model);
        out.println();
        for (FamilyChecks.Outcome check : checks) {
            out.println((check.fault().isEmpty() ? "ok      " : "FAILED  ") + check.claim());
            check.fault().ifPresent(fault -> Format.paragraph(out, "  " + fault));
        }
        Format.warnings(out, warnings());
    }

    @Override
    public List<String> tableKeys() {
        return List.of("checks");
    }

    @Override
    public void write(Json json) {
        json.put("model", model.toString())
                .put("passed", hasResult())
                .objects(
                        "checks",
                        checks,
                        (FamilyChecks.Outcome check) -> json.put("claim", check.claim())
                                .put("passed", check.fault().isEmpty())
                                .put("fault", check.fault()));
    }
}
