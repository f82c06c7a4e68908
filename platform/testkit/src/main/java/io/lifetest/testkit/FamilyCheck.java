package io.lifetest.testkit;

import io.lifetest.api.model.Model;
import io.lifetest.support.family.FamilyChecks;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One thing that must hold for every family, tried at several moderate parameter values.
 *
 * @param claim what must hold, in words
 * @param fault the first place at which it does not
 */
@API(status = API.Status.STABLE)
public record FamilyCheck(String claim, Optional<String> fault) {
    /** Runs every check on the model's family, with its fixed parameters held. */
    public static List<FamilyCheck> runAll(Model model) {
        return FamilyChecks.runAll(model).stream()
                .map(outcome -> new FamilyCheck(outcome.claim(), outcome.fault()))
                .toList();
    }
}
