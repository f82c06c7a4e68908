package io.lifetest.benchmarks;

import io.lifetest.api.fit.FitMethod;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.data.DataFile;
import io.lifetest.data.ReadingOptions;
import io.lifetest.data.Recording;
import io.lifetest.structures.Effects;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Prints the seconds for a whole Bayes fit of a Weibull regression: the search for the mode, the burn-in, the draws and their summaries. */
public final class RegressionDraws {
    private RegressionDraws() {}

    /** Takes the file, the effect and the method. It gives the best of three fits, by when the code is compiled. */
    public static void main(String[] arguments) {
        Effects effects = Effects.of(List.of(arguments[1]), Work.CATALOG);
        Recording data = DataFile.at(Path.of(arguments[0]))
                .read(ReadingOptions.defaults().withConditions(effects.columns(), List.of()));
        FitRequest request =
                FitRequest.of(effects.model(Work.CATALOG.model("weibull"), data.conditions()), data.sample());
        FitMethod method = Work.CATALOG.method(arguments[2]);
        double seconds = Double.POSITIVE_INFINITY;
        for (int round = 0; round < 3; round++) {
            long start = System.nanoTime();
            if (method.fit(request).draws().isEmpty()) {
                throw new IllegalStateException("The fit gave no draws.");
            }
            seconds = Math.min(seconds, (double) (System.nanoTime() - start) / 1e9);
        }
        System.out.printf(Locale.ROOT, "seconds %g%n", seconds);
    }
}
