package io.lifetest.assessment.curves;

import org.apiguardian.api.API;

/**
 * Bars side by side.
 *
 * @param bars where each starts, and its height
 * @param end where the last one ends
 */
@API(status = API.Status.EXPERIMENTAL)
public record Histogram(Curve bars, double end) {}
