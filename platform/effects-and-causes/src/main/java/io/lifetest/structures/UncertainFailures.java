package io.lifetest.structures;

import io.lifetest.api.data.CauseSet;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.model.Law;
import io.lifetest.numerics.integration.CauseQuadrature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The terms of the failures whose cause or time is not known exactly, given that the unit ran until it was last seen. Each is the
 * logarithm of a sum over its suspects, and for an interval over a quadrature's nodes, of a hazard times a survival.
 */
final class UncertainFailures {
    /** Spans whose hazards are worked out together. */
    private static final int BLOCK = 64;

    private static final double[] WHOLE = {1};

    private final CauseModel model;
    private final List<Block> blocks = new ArrayList<>();

    /** A time or an interval, with the weight of the failures there for each set of suspects. */
    private record Span(double from, double to, Map<CauseSet, Double> failures) {
        boolean hasStart() {
            return from < to && Double.isFinite(from);
        }
    }

    private record Block(int group, List<Span> spans) {}

    UncertainFailures(CauseModel model, Sample sample) {
        this.model = model;
        Map<Integer, Map<List<Double>, Span>> byGroup = new TreeMap<>();
        for (Observation row : sample.observations()) {
            if (row.isFailure() && !CauseSamples.isCertain(row)) {
                byGroup.computeIfAbsent(row.group(), first -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                List.of(row.survivedTo(), row.upper()),
                                first -> new Span(row.survivedTo(), row.upper(), new LinkedHashMap<>()))
                        .failures()
                        .merge(model.suspects(row), row.weight(), Double::sum);
            }
        }
        byGroup.forEach((group, spans) -> {
            List<Span> all = List.copyOf(spans.values());
            for (int from = 0; from < all.size(); from += BLOCK) {
                blocks.add(new Block(group, all.subList(from, Math.min(all.size(), from + BLOCK))));
            }
        });
    }

    /** Returns the sum, and from order 1 adds its derivatives. It is NaN if those cannot be had. */
    double total(double[] p, int order, double[] gradient, double[][] hessian) {
        if (blocks.isEmpty()) {
            return 0;
        }
        List<Law> atUse = model.causes(p);
        double sum = 0;
        for (Block block : blocks) {
            List<Law> causes = block.group() == 0
                    ? atUse
                    : atUse.stream().map(law -> law.inGroup(block.group())).toList();
            List<CauseQuadrature.Rule> rules = new ArrayList<>();
            for (Span span : block.spans()) {
                if (order > 0 && span.from() < span.to() && hasMovingEndWithin(causes, span)) {
                    return Double.NaN;
                }
                CauseQuadrature.Rule rule = ruleFor(causes, span);
                rules.add(rule);
                for (Map.Entry<CauseSet, Double> failures : span.failures().entrySet()) {
                    sum += failures.getValue() * Math.log(failures.getKey().sum(rule.integrals()));
                }
            }
            if (order > 0 && Double.isFinite(sum)) {
                differentiate(p, block, rules, order, gradient, hessian);
            }
        }
        return Double.isFinite(sum) ? sum : Double.NaN;
    }

    private static CauseQuadrature.Rule ruleFor(List<Law> causes, Span span) {
        if (span.from() < span.to()) {
            return CauseQuadrature.over(causes, span.from(), span.to());
        }
        double[] hazards = new double[causes.size()];
        Arrays.setAll(hazards, cause -> causes.get(cause).hazard(span.to()));
        return new CauseQuadrature.Rule(new double[] {span.to()}, WHOLE, hazards);
    }

    /** An end of a support that moves with the parameters adds a slope that the nodes do not see. */
    private boolean hasMovingEndWithin(List<Law> causes, Span span) {
        return IntStream.range(0, causes.size())
                .filter(i -> model.anyEffects().isPresent()
                        || !model.modelOf(i + 1).movingSupport().isEmpty())
                .mapToObj(i -> causes.get(i).support())
                .flatMapToDouble(support -> DoubleStream.of(support.lower(), support.upper()))
                .anyMatch(end -> end != 0 && end > span.from() && end < span.to());
    }

    private void differentiate(
            double[] p,
            Block block,
            List<CauseQuadrature.Rule> rules,
            int order,
            double[] gradient,
            double[][] hessian) {
        DoubleStream.Builder times = DoubleStream.builder();
        for (int i = 0; i < rules.size(); i++) {
            if (block.spans().get(i).hasStart()) {
                times.add(block.spans().get(i).from());
            }
            Arrays.stream(rules.get(i).times()).forEach(times);
        }
        CausePoints points =
                new CausePoints(model, p, block.group(), times.build().toArray(), order);
        int next = 0;
        for (int i = 0; i < rules.size(); i++) {
            Span span = block.spans().get(i);
            CauseQuadrature.Rule rule = rules.get(i);
            CausePoints.Nodes nodes =
                    new CausePoints.Nodes(span.hasStart() ? next++ : -1, next, rule.weights(), span.from() < span.to());
            span.failures()
                    .forEach((suspects, weight) -> points.addLogSum(
                            nodes, suspects, suspects.sum(rule.integrals()), weight, gradient, hessian));
            next += rule.times().length;
        }
    }
}
