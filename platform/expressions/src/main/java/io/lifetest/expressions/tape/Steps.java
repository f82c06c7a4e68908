package io.lifetest.expressions.tape;

import io.lifetest.expressions.symbolic.JointFunction;
import io.lifetest.expressions.symbolic.Node;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The nodes that some formulas need, each after its operands, with the places of those. */
public final class Steps {
    public final Node[] nodes;
    final int[] ids;
    final int[][] operands;
    final int[] results;

    public Steps(List<Node> formulas) {
        NavigableMap<Integer, Node> needed = new TreeMap<>();
        Deque<Node> pending = new ArrayDeque<>(formulas);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (needed.put(node.id, node) == null) {
                node.operands.forEach(pending::push);
            }
        }
        nodes = needed.values().toArray(Node[]::new);
        ids = new int[nodes.length];
        Arrays.setAll(ids, i -> nodes[i].id);
        operands = new int[nodes.length][];
        Arrays.setAll(operands, i -> places(nodes[i].operands));
        results = places(formulas);
    }

    private int[] places(List<Node> some) {
        int[] places = new int[some.size()];
        Arrays.setAll(places, i -> Arrays.binarySearch(ids, some.get(i).id));
        return places;
    }

    /** Returns the steps that one {@link JointFunction} answers with this one, itself included, or none. */
    List<Integer> jointWith(int i) {
        return JointFunction.answering(List.of(nodes[i].op)).isEmpty()
                ? List.of()
                : IntStream.range(0, nodes.length)
                        .filter(j -> Arrays.equals(operands[j], operands[i]))
                        .filter(j -> JointFunction.answering(List.of(nodes[i].op, nodes[j].op))
                                .isPresent())
                        .boxed()
                        .toList();
    }

    /** Returns the value of a step whose operands are among the values so far. */
    double scalar(int i, double[] p, double[] values) {
        return switch (nodes[i].op) {
            case CONSTANT -> nodes[i].number;
            case PARAMETER -> p[(int) nodes[i].number];
            case OPAQUE ->
                nodes[i].function()
                        .at(Arrays.stream(operands[i])
                                .mapToDouble(place -> values[place])
                                .toArray());
            default -> nodes[i].op.apply(values[operands[i][0]], values[operands[i][1]], values[operands[i][2]]);
        };
    }
}
