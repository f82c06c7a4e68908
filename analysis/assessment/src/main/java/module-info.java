/** Nonparametric survival curves, goodness of fit and model comparison. */
@SuppressWarnings("module") // The reports are built later.
module io.lifetest.assessment {
    requires io.lifetest.plans;
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.structures;
    requires io.lifetest.numerics;
    requires io.lifetest.estimation;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.inference;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.assessment;
    exports io.lifetest.assessment.contour to
            io.lifetest.reports;
}
