/** Checks of a family, and JUnit 5 contract tests that a plugin's own test extends. Only the latter need JUnit. */
module io.lifetest.testkit {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.catalog;
    requires io.lifetest.numerics;
    requires io.lifetest.support;
    requires static transitive org.junit.jupiter.api;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.testkit;
}
