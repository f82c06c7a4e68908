/** The one dependency of a plugin. It brings the platform, and has the base classes of generators and plans and the checks of a family. */
module io.lifetest.support {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.catalog;
    requires transitive io.lifetest.estimation;
    requires transitive io.lifetest.expressions;
    requires transitive io.lifetest.laws;
    requires transitive io.lifetest.likelihood;
    requires transitive io.lifetest.numerics;
    requires transitive io.lifetest.plans;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.support.family;
    exports io.lifetest.support.generator;
    exports io.lifetest.support.plan;
}
