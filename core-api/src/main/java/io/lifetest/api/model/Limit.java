package io.lifetest.api.model;

import java.util.Set;
import org.apiguardian.api.API;

/**
 * The model that a family tends to when exactly these parameters run to these edges.
 *
 * @param model completes "The family tends there to …"
 */
@API(status = API.Status.STABLE)
public record Limit(String model, Set<Edge> edges) {
    public Limit {
        edges = Set.copyOf(edges);
    }

    public static Limit of(String model, Edge... edges) {
        return new Limit(model, Set.of(edges));
    }
}
