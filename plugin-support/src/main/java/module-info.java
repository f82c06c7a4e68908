/** What plugins share, built-in or not. */
module io.lifetest.support {
    requires transitive io.lifetest.api;
    requires io.lifetest.numerics;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.support.family;
    exports io.lifetest.support.plan;
}
