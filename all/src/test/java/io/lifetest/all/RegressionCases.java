package io.lifetest.all;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.structures.Effects;
import java.util.ArrayList;
import java.util.List;

/** Rows with numeric conditions, gathered into a regression's request. */
final class RegressionCases {
    static final Catalog CATALOG = Catalog.load();

    private final Conditions.Builder conditions;
    private final List<Observation> rows = new ArrayList<>();

    RegressionCases(List<String> columns) {
        conditions = Conditions.builder(columns);
    }

    static double figure(Estimate estimate, String key) {
        return estimate.diagnostics().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** Adds a unit that is watched until an end. */
    void add(double life, double end, double... values) {
        for (int column = 0; column < values.length; column++) {
            conditions.set(column, values[column]);
        }
        Observation row = life < end ? Observation.failure(life) : Observation.censored(end);
        rows.add(row.inGroup(conditions.endRow(rows.size() + 2)));
    }

    /** Takes effects parted by {@code &}, and use conditions that may be empty. */
    FitRequest request(String family, String formulas, String use) {
        Effects effects = Effects.of(List.of(formulas.split("&", -1)), CATALOG);
        return FitRequest.of(
                (use.isEmpty() ? effects : effects.atUse(use)).model(CATALOG.model(family), conditions.build()),
                Sample.of(rows));
    }
}
