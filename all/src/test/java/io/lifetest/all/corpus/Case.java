package io.lifetest.all.corpus;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.data.DataFile;
import java.util.List;
import java.util.function.Function;

/**
 * One fit of the corpus, with the default intervals.
 *
 * @param model a spec, and words for any structure or quantity that the request adds
 */
record Case(String part, String data, String method, String model, Function<DataFile, FitRequest> request) {
    static final Catalog CATALOG = Catalog.load();

    static Case of(String part, String data, String method, String model) {
        return new Case(part, data, method, model, plain(model));
    }

    static Function<DataFile, FitRequest> plain(String model) {
        return file -> file.read().asRecorded(CATALOG).request(CATALOG.model(model));
    }

    Case withQuantity(String quantity) {
        return new Case(
                part,
                data,
                method,
                model + " for " + quantity,
                request.andThen(asked -> asked.withQuantities(List.of(CATALOG.quantity(quantity)))));
    }

    String name() {
        return String.join(" | ", part, data, method, model);
    }

    Fit fit(DataFile file) {
        return CATALOG.method(method).fit(request.apply(file));
    }
}
