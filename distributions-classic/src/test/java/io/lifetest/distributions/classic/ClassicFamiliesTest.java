package io.lifetest.distributions.classic;

import io.lifetest.testkit.DistributionContract;

class ClassicFamiliesTest extends DistributionContract {
    ClassicFamiliesTest() {
        super("/reference-values.txt");
    }
}
