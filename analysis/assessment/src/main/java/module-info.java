/** Nonparametric survival curves, goodness of fit, model comparison, and the curves and bands that plots show. */
module io.lifetest.assessment {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.structures;
    requires io.lifetest.estimation;
    requires io.lifetest.numerics;
    requires io.lifetest.plans;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.statistics.inference;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.assessment;
    exports io.lifetest.assessment.curves;
}
