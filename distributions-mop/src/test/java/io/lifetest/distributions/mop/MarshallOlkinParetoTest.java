package io.lifetest.distributions.mop;

import io.lifetest.testkit.DistributionContract;

class MarshallOlkinParetoTest extends DistributionContract {
    MarshallOlkinParetoTest() {
        super("/reference-values.txt");
    }
}
