/** Test plans. */
module io.lifetest.censoring {
    requires io.lifetest.api;
    requires io.lifetest.numerics;
    requires io.lifetest.support;

    provides io.lifetest.api.plan.CensoringScheme with
            io.lifetest.censoring.Adaptive,
            io.lifetest.censoring.AdaptiveOne,
            io.lifetest.censoring.Complete,
            io.lifetest.censoring.FirstFailure,
            io.lifetest.censoring.GeneralisedHybrid,
            io.lifetest.censoring.HybridOne,
            io.lifetest.censoring.HybridTwo,
            io.lifetest.censoring.ImprovedAdaptive,
            io.lifetest.censoring.IntervalOne,
            io.lifetest.censoring.JointProgressiveTwo,
            io.lifetest.censoring.ProgressiveHybrid,
            io.lifetest.censoring.ProgressiveOne,
            io.lifetest.censoring.ProgressiveTwo,
            io.lifetest.censoring.RandomRemovals,
            io.lifetest.censoring.TypeOne,
            io.lifetest.censoring.TypeTwo,
            io.lifetest.censoring.UnifiedHybrid;
}
