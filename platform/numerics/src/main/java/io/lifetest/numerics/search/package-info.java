/**
 * Maximisation of smooth functions such as log-likelihoods, which may have several peaks or none. Coordinates are
 * taken to be logarithms or the like: a change of 1 is moderate and 700 is the end of the floating-point range. Start
 * from {@link io.lifetest.numerics.search.GlobalSearch}, or for one local maximum {@link io.lifetest.numerics.search.Newton}.
 */
package io.lifetest.numerics.search;
