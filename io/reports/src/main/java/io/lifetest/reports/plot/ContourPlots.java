package io.lifetest.reports.plot;

import io.lifetest.api.Text;
import io.lifetest.api.fit.Fit;
import io.lifetest.api.fit.FitRequest;
import io.lifetest.assessment.contour.LikelihoodGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The joint likelihood regions of pairs of parameters. */
final class ContourPlots {
    private static final double[] LEVELS = {0.5, 0.9, 0.95, 0.99};

    /** Each point of a grid takes an ascent in any further parameters, over all the rows. */
    private static final int MOST_PARAMETERS = 4;

    private static final int MOST_ROWS = 2000;

    /** The corners of a cell, in order around it. */
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};

    private ContourPlots() {}

    /** Takes a fit by maximum likelihood. It draws every pair of up to three parameters, and the first pair of four. */
    static List<Plot> of(Fit fit) {
        int[] free = fit.request().model().freeIndices();
        List<Plot> plots = new ArrayList<>();
        for (int j = 1; j < (free.length < MOST_PARAMETERS ? free.length : 2); j++) {
            for (int i = 0; i < j; i++) {
                int one = free[i];
                int other = free[j];
                LikelihoodGrid.of(fit, one, other).ifPresent(grid -> plots.add(plot(fit, one, other, grid)));
            }
        }
        return plots;
    }

    static boolean suit(FitRequest request) {
        int free = request.model().freeIndices().length;
        return free > 1
                && free <= MOST_PARAMETERS
                && request.sample().observations().size() <= MOST_ROWS
                && (free == 2
                        || (request.sample().isPlain()
                                && request.sample().observations().size() <= MOST_ROWS / 10));
    }

    private static Plot plot(Fit fit, int one, int other, LikelihoodGrid grid) {
        String x = fit.parameters().get(one).name();
        String y = fit.parameters().get(other).name();
        Plot plot = new Plot(
                        "contours-" + x + "-" + y,
                        "Joint likelihood regions for " + x + " and " + y
                                + (fit.request().model().freeIndices().length > 2
                                        ? ", with the other parameters at their best"
                                        : "")
                                + ". An open contour runs off the plot.",
                        x,
                        y)
                .logarithmic(isWide(grid.first()), isWide(grid.second()));
        for (int i = 0; i < LEVELS.length; i++) {
            // Twice the drop has the chi-square law with two degrees of freedom.
            addContour(plot, Text.number(100 * LEVELS[i]) + "%", i, grid, Math.log1p(-LEVELS[i]));
        }
        double[] top = fit.law().orElseThrow().values();
        return plot.points("maximum", Plot.INK, new double[] {top[one]}, new double[] {top[other]});
    }

    private static boolean isWide(double[] nodes) {
        return nodes[0] > 0 && nodes[nodes.length - 1] > 30 * nodes[0];
    }

    /** Marching squares: a cell's crossings are joined in pairs. Depths are square roots of drops, which are nearly linear. */
    private static void addContour(Plot plot, String label, int colour, LikelihoodGrid grid, double level) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int i = 0; i + 1 < grid.first().length; i++) {
            for (int j = 0; j + 1 < grid.second().length; j++) {
                for (int side = 0, crossings = 0; side < CORNERS.length - 1; side++) {
                    int[] from = {i + CORNERS[side][0], j + CORNERS[side][1]};
                    int[] to = {i + CORNERS[side + 1][0], j + CORNERS[side + 1][1]};
                    double start = depth(grid.drops()[from[0]][from[1]]) - depth(level);
                    double end = depth(grid.drops()[to[0]][to[1]]) - depth(level);
                    if ((start < 0) != (end < 0)) {
                        double share = start / (start - end);
                        double across = grid.first()[from[0]] + share * (grid.first()[to[0]] - grid.first()[from[0]]);
                        x.add(across);
                        y.add(grid.second()[from[1]] + share * (grid.second()[to[1]] - grid.second()[from[1]]));
                        if (++crossings % 2 == 0) {
                            x.add(across);
                            y.add(Double.NaN);
                        }
                    }
                }
            }
        }
        plot.pieces(label, colour, x.build().toArray(), y.build().toArray());
    }

    private static double depth(double drop) {
        return drop > -1e6 ? Math.sqrt(Math.max(0, -drop)) : 1e3;
    }
}
