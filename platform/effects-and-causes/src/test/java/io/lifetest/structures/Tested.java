package io.lifetest.structures;

import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.model.Model;
import java.util.Arrays;
import java.util.List;

/** Units with their conditions, for tests to fit. */
record Tested(Sample sample, Conditions conditions) {
    static final Catalog CATALOG = Catalog.load();

    /** Nelson and Hahn's motor insulation, as in R's survival package. */
    static final Tested MOTORS = of(
            "celsius",
            "8064+*10 150",
            "1764 170",
            "2772 170",
            "3444 170",
            "3542 170",
            "3780 170",
            "4860 170",
            "5196 170",
            "5448+*3 170",
            "408*2 190",
            "1344*2 190",
            "1440 190",
            "1680+*5 190",
            "408*2 220",
            "504*3 220",
            "528+*5 220");

    /** Made up, with every kind of censoring. */
    static final Tested MIXED = of(
            "load site",
            "134 1 north",
            "23+*2 2 north",
            "24 4 north",
            "0-35*3 3 north",
            "14-24 5 north",
            "28 2.5 north",
            "96 1.5 north",
            "111 1 south",
            "37+*2 2 south",
            "17 4 south",
            "27-37*4 3 south",
            "17 5 south",
            "32-42 2.5 south",
            "51 1.5 south");

    /** Takes rows that start with 3 for a failure, 5+ for a survivor or 4-9 for an interval, then *2 for a count @1 for an entry and /13 for the numbers of a failure's suspects. */
    static Tested of(String columns, String... rows) {
        Conditions.Builder conditions =
                Conditions.builder(columns.isEmpty() ? List.of() : List.of(columns.split(" ", -1)));
        Sample.Builder sample = Sample.builder();
        for (int line = 0; line < rows.length; line++) {
            String[] cells = rows[line].split(" ", -1);
            for (int i = 1; i < cells.length; i++) {
                if (cells[i].matches("-?[\\d.]+")) {
                    conditions.set(i - 1, Double.parseDouble(cells[i]));
                } else {
                    conditions.set(i - 1, cells[i]);
                }
            }
            sample.add(observation(cells[0]).inGroup(conditions.endRow(line + 2)));
        }
        return new Tested(sample.build(), conditions.build());
    }

    static Sample pooled(String... rows) {
        return Sample.of(Arrays.stream(rows).map(Tested::observation).toList());
    }

    static Effects effects(String formulas, String use) {
        Effects effects = Effects.of(List.of(formulas), CATALOG);
        return use.isEmpty() ? effects : effects.atUse(use);
    }

    Model model(String family, String formulas, String use) {
        return effects(formulas, use).model(CATALOG.model(family), conditions);
    }

    FitRequest request(Model model, String... quantities) {
        return FitRequest.of(model, sample)
                .withQuantities(Arrays.stream(quantities).map(CATALOG::quantity).toList());
    }

    Fit fit(String family, String formulas, String use, String... quantities) {
        return CATALOG.method("ml").fit(request(model(family, formulas, use), quantities));
    }

    private static Observation observation(String text) {
        String[] causes = text.split("/", -1);
        String[] entry = causes[0].split("@", -1);
        String[] count = entry[0].split("\\*", -1);
        double[] ends = Arrays.stream(count[0].replace("+", "-Infinity").split("-", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return Observation.between(ends[0], ends[ends.length - 1])
                .times(count.length > 1 ? Double.parseDouble(count[1]) : 1)
                .enteredAt(entry.length > 1 ? Double.parseDouble(entry[1]) : 0)
                .causedByOneOf(
                        causes.length > 1
                                ? CauseSet.of(causes[1]
                                        .chars()
                                        .map(Character::getNumericValue)
                                        .toArray())
                                : CauseSet.NONE);
    }
}
