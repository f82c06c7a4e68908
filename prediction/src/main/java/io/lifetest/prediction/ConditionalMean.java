package io.lifetest.prediction;

import io.lifetest.api.predict.HazardTarget;
import io.lifetest.numerics.LogSpace;
import io.lifetest.numerics.Quadrature;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** The mean of an order statistic or a record under one law, as an integral over its extra hazard. */
final class ConditionalMean {
    private final HazardTarget target;

    /** Panels end at the target's quantiles, so that none can step over its peak however narrow that is. */
    private final double[] edges;

    private final List<Node> nodes = new ArrayList<>();

    private record Node(double hazard, double weight) {}

    /** Takes the probability that may be left out of the upper tail's panels. */
    ConditionalMean(HazardTarget target, double beyond) {
        this.target = target;
        edges = DoubleStream.concat(
                        DoubleStream.of(1e-12, 1e-3, 0.3).map(target::extraHazard),
                        DoubleStream.concat(
                                        DoubleStream.iterate(0.03, tail -> tail > beyond, tail -> tail * tail),
                                        DoubleStream.of(beyond))
                                .map(target::extraHazardExceeded))
                .toArray();
        for (int i = 1; i < edges.length; i++) {
            Quadrature.forEachNode(
                    edges[i - 1], edges[i], (hazard, weight) -> nodes.add(new Node(hazard, weight * density(hazard))));
        }
    }

    /** Uses the same few nodes for every law, which is accurate enough for one draw among thousands. */
    double quickly(ConditionalHazard conditionalHazard, double tailIndex) {
        double sum = 0;
        for (Node node : nodes) {
            sum += node.weight() * conditionalHazard.timeAt(node.hazard());
        }
        return sum + tail(conditionalHazard, edges[edges.length - 1], tailIndex);
    }

    double precisely(ConditionalHazard conditionalHazard, double tailIndex) {
        double end = Math.min(edges[edges.length - 1], conditionalHazard.hazardBy(1e300));
        return upTo(end, conditionalHazard) + tail(conditionalHazard, end, tailIndex);
    }

    /** Returns the part of the mean that comes from extra hazards up to a limit. */
    double upTo(double end, ConditionalHazard conditionalHazard) {
        double sum = 0;
        double tolerance = 1e-10
                * (Math.abs(conditionalHazard.timeAt(edges[1])) + Math.abs(conditionalHazard.timeAt(edges[2])))
                / 2;
        for (int i = 1; i < edges.length && edges[i - 1] < end; i++) {
            sum += Quadrature.integrate(
                    hazard -> density(hazard) * conditionalHazard.timeAt(hazard),
                    edges[i - 1],
                    Math.min(end, edges[i]),
                    tolerance + 1e-10 * Math.abs(sum));
        }
        return sum;
    }

    /** Under a power-law tail the integrand dies away exponentially in the hazard. */
    private double tail(ConditionalHazard conditionalHazard, double from, double tailIndex) {
        double time = conditionalHazard.timeAt(from);
        return Math.copySign(LogSpace.timesExp(Math.abs(time), target.logDensity(from)), time)
                / (target.tailPower() - 1 / tailIndex);
    }

    private double density(double hazard) {
        return Math.exp(target.logDensity(hazard));
    }
}
