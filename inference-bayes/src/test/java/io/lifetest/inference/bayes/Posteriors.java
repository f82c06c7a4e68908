package io.lifetest.inference.bayes;

import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.catalog.Quantities;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Estimate;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import java.util.Arrays;
import java.util.List;

/** Data and shorthand that the tests share. */
final class Posteriors {
    static final Catalog CATALOG = Catalog.load();

    /** The pump data of examples/pumps.csv with its 7 failures. */
    static final Sample PUMPS = CATALOG.plan("progressive-2(R=[1, 2, 2, 1, 0, 2, 2])")
            .sample(0.062, 0.101, 0.273, 0.402, 0.605, 0.614, 1.06);

    private Posteriors() {}

    static FitRequest request(String model, Sample sample, String... quantities) {
        return FitRequest.of(CATALOG.model(model), sample)
                .withQuantities(Arrays.stream(quantities).map(Quantities::parse).toList());
    }

    static Fit fit(String method, FitRequest request) {
        return CATALOG.method(method).fit(request);
    }

    static Fit quickly(FitRequest request) {
        return fit("bayes(precision=0.01)", request);
    }

    static double figure(Estimate estimate, String key) {
        return estimate.diagnostics().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    static List<String> codes(Fit fit) {
        return fit.warnings().stream().map(Warning::code).toList();
    }
}
