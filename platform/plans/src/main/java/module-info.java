/** Repeats a test whose plan may be unknown, and gives the information that a plan is expected to yield. */
module io.lifetest.plans {
    requires transitive io.lifetest.api;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.plans;
}
