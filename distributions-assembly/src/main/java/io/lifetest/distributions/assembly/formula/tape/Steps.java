package io.lifetest.distributions.assembly.formula.tape;

import io.lifetest.distributions.assembly.formula.symbolic.JointFunction;
import io.lifetest.distributions.assembly.formula.symbolic.Node;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The nodes that some formulas need, each after its operands, with the places of those. */
public final class Steps {
    public final Node[] nodes;
    final int[] first;
    final int[] second;
    final int[] third;
    final int[] results;

    public Steps(List<Node> formulas) {
        NavigableMap<Integer, Node> needed = new TreeMap<>();
        Deque<Node> pending = new ArrayDeque<>(formulas);
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (needed.put(node.id, node) == null) {
                pending.push(node.a);
                pending.push(node.b);
                pending.push(node.c);
            }
        }
        nodes = needed.values().toArray(Node[]::new);
        int[] ids = needed.keySet().stream().mapToInt(id -> id).toArray();
        ToIntFunction<Node> place = node -> Arrays.binarySearch(ids, node.id);
        first = Arrays.stream(nodes).map(node -> node.a).mapToInt(place).toArray();
        second = Arrays.stream(nodes).map(node -> node.b).mapToInt(place).toArray();
        third = Arrays.stream(nodes).map(node -> node.c).mapToInt(place).toArray();
        results = formulas.stream().mapToInt(place).toArray();
    }

    /** Returns the steps that one {@link JointFunction} answers with this one, itself included, or none. */
    List<Integer> jointWith(int i) {
        return JointFunction.answering(List.of(nodes[i].op)).isEmpty()
                ? List.of()
                : IntStream.range(0, nodes.length)
                        .filter(j -> first[j] == first[i] && second[j] == second[i] && third[j] == third[i])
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
            default -> nodes[i].op.apply(values[first[i]], values[second[i]], values[third[i]]);
        };
    }
}
