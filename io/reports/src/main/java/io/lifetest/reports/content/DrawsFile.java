package io.lifetest.reports.content;

import io.lifetest.api.fit.Draws;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.api.fit.Quantity;
import io.lifetest.api.model.Law;
import io.lifetest.output.Csv;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Posterior draws in the layout of R's posterior package. Importance draws are resampled to equal weights, because the
 * usual summaries there and in ArviZ would silently ignore a column of weights.
 */
public record DrawsFile(FitRequest request, Draws draws) {
    public void print(PrintWriter out) {
        int[] free = request.model().freeIndices();
        Csv csv = new Csv(out);
        csv.row(Stream.of(
                        Stream.of(".chain", ".iteration", ".draw"),
                        Arrays.stream(free)
                                .mapToObj(
                                        i -> request.model().parameters().get(i).name()),
                        request.quantities().stream().map(Quantity::name))
                .flatMap(names -> names.map(Csv::text)));
        int[] chosen = draws.resample(draws.size());
        int length = chosen.length / Math.max(1, draws.chains());
        for (int row = 0; row < chosen.length; row++) {
            int draw = chosen[row];
            Law law = draws.law(draw);
            csv.row(Stream.of(
                            IntStream.of(row / length + 1, row % length + 1, row + 1)
                                    .asDoubleStream(),
                            Arrays.stream(free).mapToDouble(i -> draws.value(draw, i)),
                            request.quantities().stream().mapToDouble(quantity -> quantity.valueFor(law)))
                    .flatMap(numbers -> numbers.mapToObj(Csv::number)));
        }
    }
}
