package io.lifetest.assessment.curves;

import java.util.List;
import org.apiguardian.api.API;

/**
 * The edges of joint likelihood regions.
 *
 * @param edges one for each level. A closed one ends where it starts, and a height of NaN parts its pieces
 * @param maximum a single point
 */
@API(status = API.Status.EXPERIMENTAL)
public record Contours(List<Curve> edges, Curve maximum) {
    public Contours {
        edges = List.copyOf(edges);
    }
}
