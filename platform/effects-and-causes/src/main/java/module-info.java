/** Effects of conditions, stress schedules and competing causes, for any family. */
module io.lifetest.structures {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.catalog;
    requires io.lifetest.expressions;
    requires io.lifetest.laws;
    requires io.lifetest.likelihood;
    requires io.lifetest.numerics;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.structures;
}
