/** Test plans. */
module io.lifetest.censoring {
    requires io.lifetest.api;
    requires io.lifetest.numerics;

    provides io.lifetest.api.plan.CensoringScheme with
            io.lifetest.censoring.Complete,
            io.lifetest.censoring.FirstFailure,
            io.lifetest.censoring.ProgressiveOne,
            io.lifetest.censoring.ProgressiveTwo,
            io.lifetest.censoring.TypeOne,
            io.lifetest.censoring.TypeTwo;
}
