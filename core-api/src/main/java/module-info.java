/** The service interfaces of Lifetest, the values they exchange, and the spec grammar. */
module io.lifetest.api {
    requires transitive io.lifetest.numerics;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.api;
    exports io.lifetest.api.data;
    exports io.lifetest.api.fit;
    exports io.lifetest.api.model;
    exports io.lifetest.api.plan;
    exports io.lifetest.api.predict;
    exports io.lifetest.api.spec;
}
