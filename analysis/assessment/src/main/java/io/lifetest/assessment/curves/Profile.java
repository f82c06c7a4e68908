package io.lifetest.assessment.curves;

import org.apiguardian.api.API;

/**
 * A parameter's profile log-likelihood, less the maximum.
 *
 * @param cutOff the height above which it lies within the likelihood-ratio interval
 * @param depth the height to which it is followed on each side, unless it levels off or the parameter's range ends
 */
@API(status = API.Status.EXPERIMENTAL)
public record Profile(Curve curve, double cutOff, double depth) {}
