package io.lifetest.assessment.curves;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import io.lifetest.api.spec.Spec;
import io.lifetest.structures.Effects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Fits to the fans and the motors of the examples. */
final class Examples {
    static final Catalog CATALOG = Catalog.load();
    static final FitMethod ML = CATALOG.method("ml");
    static final Sample FANS = Sample.of(rows("fans").map(Examples::unit).toList());

    private Examples() {}

    static FittedLaw fit(FitRequest request) {
        return FittedLaw.of(ML.fit(request), ML);
    }

    static FittedLaw fit(String model, Sample sample) {
        return fit(FitRequest.of(CATALOG.model(model), sample));
    }

    /** Lognormal lives on an Arrhenius line, for use at 130 degrees. */
    static FittedLaw motors() {
        List<String> levels = List.of("150", "170", "190", "220");
        Conditions groups = Conditions.of(levels.stream()
                .map(level -> Spec.parseArguments("celsius=" + level))
                .toList());
        Model model = Effects.of(List.of("life ~ arrhenius(celsius)"), CATALOG)
                .atUse("celsius=130")
                .model(CATALOG.model("lognormal"), groups);
        return fit(FitRequest.of(
                model,
                Sample.of(rows("motors")
                        .map(row -> unit(row).inGroup(levels.indexOf(row[2]) + 1))
                        .toList())));
    }

    /** Returns the lower and the upper end at one of a band's places. */
    static double[] ends(Band band, int place) {
        return new double[] {band.lower().y()[place], band.upper().y()[place]};
    }

    private static Observation unit(String[] row) {
        double time = Double.parseDouble(row[0]);
        return row[1].equals("1") ? Observation.failure(time) : Observation.censored(time);
    }

    private static Stream<String[]> rows(String name) {
        try {
            return Files.readAllLines(Path.of("../../examples/" + name + ".csv")).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1));
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }
}
