package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Mode;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.PosteriorModes;
import io.lifetest.inference.bayes.posterior.Ridge;
import io.lifetest.numerics.ArrayMath;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;

/** A mixture of {@link StudentComponent}s that stands in for a posterior. */
final class Proposal {
    /** Masses are raised to this power, since means and interval ends need more draws in the tails than are due. */
    private static final double FLATTENING = 0.7;

    private static final double LEAST_SHARE = 0.002;
    private static final double RIDGE_DEPTH = 12;

    private final List<StudentComponent> components;
    private final double[] shares;
    private final double[] heights;

    private Proposal(List<StudentComponent> components, double[] masses) {
        this.components = components;
        double largest = Vectors.largest(masses);
        double[] raised = Arrays.stream(masses)
                .map(mass -> Math.max(LEAST_SHARE, Math.pow(mass / largest, FLATTENING)))
                .toArray();
        double total = Arrays.stream(raised).sum();
        this.shares = Arrays.stream(raised).map(share -> share / total).toArray();
        this.heights = new double[shares.length];
        Arrays.setAll(
                heights,
                k -> shares[k]
                        * Math.exp(components.get(0).logVolume()
                                - components.get(k).logVolume()));
    }

    /** Returns a component on each mode. */
    static Proposal on(List<Mode> modes) {
        return of(modes.stream()
                .map(mode -> new Site(blobOn(mode), mode.top().value()))
                .toList());
    }

    /** Adds components along every profile, which is how a curved ridge or a long shoulder gets covered. */
    static Proposal alongRidges(PosteriorModes posteriorModes) {
        List<Site> sites = new ArrayList<>();
        double floor = posteriorModes.modes().get(0).top().value() - RIDGE_DEPTH;
        for (Mode mode : posteriorModes.modes()) {
            sites.add(new Site(blobOn(mode), mode.top().value()));
            for (Ridge ridge : posteriorModes.ridges(mode, floor)) {
                List<Climb> walk = ridge.walk().points();
                for (int i = 1; i < walk.size() && walk.get(i).value() > floor; i++) {
                    double height = walk.get(i).value();
                    blobOnRidge(posteriorModes.posterior(), ridge.axis(), walk.get(i - 1), walk.get(i))
                            .ifPresent(component -> sites.add(new Site(component, height)));
                }
            }
        }
        return of(sites);
    }

    /** Returns a start scattered widely about a mode, so that chains which fail to mix will disagree. */
    static double[] scatteredStart(Posterior posterior, Mode mode, RandomGenerator random) {
        Proposal scatter = on(List.of(mode));
        return Stream.generate(() -> scatter.draw(random))
                .limit(100)
                .filter(start -> posterior.value(start) > mode.top().value() - 10 * posterior.size())
                .findFirst()
                .orElse(mode.top().point());
    }

    static StudentComponent blobOn(Mode mode) {
        double[] top = mode.top().point();
        return StudentComponent.covering(top, mode.covariance())
                .or(() -> StudentComponent.covering(
                        top, MatrixUtils.createRealIdentityMatrix(top.length).getData()))
                .orElseThrow();
    }

    /** Maps columns of points of the unit cube to columns of draws. The last coordinate chooses the component. */
    double[][] at(double[][] uniforms) {
        double[][] points = new double[uniforms.length - 1][];
        Arrays.setAll(points, axis -> Student.quantiles(uniforms[axis]));
        double[] choices = uniforms[points.length];
        int[] chosen = new int[choices.length];
        double reached = 0;
        for (int k = 0; k < shares.length - 1; k++) {
            reached += shares[k];
            // Counting sign bits spares a branch that could not be predicted.
            for (int n = 0; n < chosen.length; n++) {
                chosen[n] += (int) (Double.doubleToRawLongBits(reached - choices[n]) >>> 63);
            }
        }
        for (int n = 0; n < chosen.length; n++) {
            components.get(chosen[n]).shear(points, n);
        }
        return points;
    }

    /** Returns one draw. */
    double[] draw(RandomGenerator random) {
        double[][] uniforms = new double[components.get(0).size() + 1][];
        Arrays.setAll(uniforms, axis -> new double[] {random.nextDouble(0x1p-53, 1)});
        return Vectors.column(at(uniforms), 0);
    }

    /** Returns the log density at columns of points, up to a constant. */
    double[] logDensities(double[][] points) {
        double[] densities = densities(points);
        double[] logs = new double[densities.length];
        ArrayMath.log(densities, logs, logs.length);
        return logs;
    }

    /** Takes one EM step toward columns of weighted draws from the posterior. */
    Proposal refit(double[][] points, double[] weights) {
        double[] densities = densities(points);
        double[][] scratch = Vectors.zeros(points.length, weights.length);
        double[] claims = new double[weights.length];
        List<StudentComponent> moved = new ArrayList<>();
        double[] masses = new double[components.size()];
        for (int k = 0; k < masses.length; k++) {
            components.get(k).kernels(points, scratch, claims);
            double height = heights[k];
            for (int n = 0; n < claims.length; n++) {
                claims[n] *= height * weights[n] / densities[n];
            }
            masses[k] = Vectors.sum(claims);
            moved.add(components.get(k).refit(points, claims));
        }
        return new Proposal(moved, masses);
    }

    private double[] densities(double[][] points) {
        double[] sums = new double[points[0].length];
        double[] kernels = new double[sums.length];
        double[][] scratch = Vectors.zeros(points.length, sums.length);
        for (int k = 0; k < heights.length; k++) {
            components.get(k).kernels(points, scratch, kernels);
            Vectors.add(sums, heights[k], kernels);
        }
        return sums;
    }

    private static Optional<StudentComponent> blobOnRidge(Posterior posterior, int axis, Climb before, Climb here) {
        return posterior.expand(here.point()).without(axis).covariance().flatMap(across -> {
            double[][] covariance = new double[posterior.size()][];
            Arrays.setAll(
                    covariance,
                    i -> i == axis
                            ? new double[posterior.size()]
                            : Vectors.with(across[i < axis ? i : i - 1], axis, 0));
            double[] stride = Vectors.plus(here.point(), -1, before.point());
            for (int i = 0; i < stride.length; i++) {
                Vectors.add(covariance[i], 0.3 * stride[i], stride);
            }
            return StudentComponent.covering(here.point(), covariance);
        });
    }

    private static Proposal of(List<Site> sites) {
        double top = sites.stream().mapToDouble(Site::logMass).max().orElseThrow();
        return new Proposal(
                sites.stream().map(Site::component).toList(),
                sites.stream()
                        .mapToDouble(site -> Math.exp(site.logMass() - top))
                        .toArray());
    }

    private record Site(StudentComponent component, double height) {
        double logMass() {
            return height + component.logVolume();
        }
    }
}
