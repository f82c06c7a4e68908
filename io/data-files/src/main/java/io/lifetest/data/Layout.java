package io.lifetest.data;

import io.lifetest.api.spec.Described;
import io.lifetest.api.spec.Option;
import io.lifetest.api.spec.Options;
import io.lifetest.api.spec.Spec;
import io.lifetest.data.warranty.WarrantyLayout;
import java.util.List;

/** A way to lay out a file other than a row for each unit. */
record Layout(String id, String summary, List<Option<?>> options) implements Described {
    static final Layout WARRANTY =
            new Layout(WarrantyLayout.ID, "Shipments and their returns by period", WarrantyLayout.OPTIONS);
    static final Layout READOUT =
            new Layout("readout", "Each period's end, the units that entered it, and those found failed", List.of());
    static final Layout FAILURES_ONLY =
            new Layout("failures-only", "Dates of the units that have failed so far, and of no others", List.of());

    static Options bind(String text) {
        Spec spec = Spec.parse(text);
        return Options.bind(
                spec,
                spec.select("layout", List.of(WARRANTY, READOUT, FAILURES_ONLY)).options());
    }

    boolean isIn(Options chosen) {
        return chosen.spec().name().equals(id);
    }
}
