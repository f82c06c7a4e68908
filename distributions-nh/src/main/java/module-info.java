/** The Nadarajah–Haghighi family. */
module io.lifetest.distributions.nh {
    requires io.lifetest.api;
    requires io.lifetest.expressions;
    requires io.lifetest.numerics;

    provides io.lifetest.api.model.LifetimeDistribution with
            io.lifetest.distributions.nh.NadarajahHaghighi;
}
