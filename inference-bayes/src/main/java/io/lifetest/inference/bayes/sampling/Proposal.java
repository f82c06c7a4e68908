package io.lifetest.inference.bayes.sampling;

import io.lifetest.inference.bayes.posterior.Mode;
import io.lifetest.inference.bayes.posterior.Posterior;
import io.lifetest.inference.bayes.posterior.Terrain;
import io.lifetest.numerics.search.Climb;
import io.lifetest.numerics.search.Profile;
import io.lifetest.numerics.search.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;

/** A mixture of {@link Blob}s that stands in for a posterior. */
final class Proposal {
    /** Masses are raised to this power, since means and interval ends need more draws in the tails than are due. */
    private static final double FLATTENING = 0.7;

    private static final double LEAST_SHARE = 0.002;
    private static final double RIDGE_DEPTH = 12;

    private final List<Blob> blobs;
    private final double[] shares;
    private final double[] heights;

    private Proposal(List<Blob> blobs, double[] masses) {
        this.blobs = blobs;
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
                        * Math.exp(blobs.get(0).logVolume() - blobs.get(k).logVolume()));
    }

    /** Returns a blob on each mode. */
    static Proposal onModes(Terrain terrain) {
        return of(terrain.modes().stream()
                .map(mode -> new Site(blobOn(mode), mode.top().value()))
                .toList());
    }

    /** Adds blobs along every profile, which is how a curved ridge or a long shoulder gets covered. */
    static Proposal alongRidges(Terrain terrain) {
        List<Site> sites = new ArrayList<>();
        double floor = terrain.modes().get(0).top().value() - RIDGE_DEPTH;
        for (Mode mode : terrain.modes()) {
            sites.add(new Site(blobOn(mode), mode.top().value()));
            for (int axis = 0; axis < terrain.posterior().size(); axis++) {
                for (int side = -1; side <= 1; side += 2) {
                    List<Climb> walk = new Profile(terrain.posterior(), axis)
                            .walk(mode.top(), side * mode.stride(axis), floor)
                            .points();
                    for (int i = 1; i < walk.size() && walk.get(i).value() > floor; i++) {
                        double height = walk.get(i).value();
                        blobOnRidge(terrain.posterior(), axis, walk.get(i - 1), walk.get(i))
                                .ifPresent(blob -> sites.add(new Site(blob, height)));
                    }
                }
            }
        }
        return of(sites);
    }

    static Blob blobOn(Mode mode) {
        double[] top = mode.top().point();
        return Blob.covering(top, mode.covariance())
                .or(() -> Blob.covering(
                        top, MatrixUtils.createRealIdentityMatrix(top.length).getData()))
                .orElseThrow();
    }

    /** Maps a point of the unit cube to a draw; its last coordinate chooses the blob. */
    double[] at(double[] uniforms) {
        double rest = uniforms[uniforms.length - 1];
        int chosen = 0;
        while (chosen < shares.length - 1 && (rest -= shares[chosen]) > 0) {
            chosen++;
        }
        return blobs.get(chosen).at(uniforms);
    }

    /** Returns the log density up to a constant. */
    double logDensity(double[] point) {
        double[] scratch = new double[point.length];
        double sum = 0;
        for (int k = 0; k < heights.length; k++) {
            sum += heights[k] * blobs.get(k).kernel(point, scratch);
        }
        return Math.log(sum);
    }

    /** Takes one EM step toward weighted draws from the posterior. */
    Proposal refit(double[][] points, double[] weights) {
        double[] scratch = new double[points[0].length];
        double[] scaled = new double[points.length];
        Arrays.setAll(scaled, n -> weights[n] * Math.exp(-logDensity(points[n])));
        List<Blob> moved = new ArrayList<>();
        double[] masses = new double[blobs.size()];
        for (int k = 0; k < masses.length; k++) {
            double[] claims = new double[points.length];
            for (int n = 0; n < points.length; n++) {
                claims[n] = scaled[n] * heights[k] * blobs.get(k).kernel(points[n], scratch);
                masses[k] += claims[n];
            }
            moved.add(blobs.get(k).refit(points, claims));
        }
        return new Proposal(moved, masses);
    }

    private static Optional<Blob> blobOnRidge(Posterior posterior, int axis, Climb before, Climb here) {
        return posterior.expand(here.point()).without(axis).covariance().flatMap(across -> {
            double[][] covariance = new double[posterior.size()][];
            Arrays.setAll(
                    covariance,
                    i -> i == axis
                            ? new double[posterior.size()]
                            : Vectors.with(across[i < axis ? i : i - 1], axis, 0));
            Blob.addOuter(covariance, 0.3, Vectors.plus(here.point(), -1, before.point()));
            return Blob.covering(here.point(), covariance);
        });
    }

    private static Proposal of(List<Site> sites) {
        double top = sites.stream().mapToDouble(Site::logMass).max().orElseThrow();
        return new Proposal(
                sites.stream().map(Site::blob).toList(),
                sites.stream()
                        .mapToDouble(site -> Math.exp(site.logMass() - top))
                        .toArray());
    }

    private record Site(Blob blob, double height) {
        double logMass() {
            return height + blob.logVolume();
        }
    }
}
