/** JUnit 5 contract tests that a plugin's own test extends. */
module io.lifetest.testkit {
    requires transitive io.lifetest.api;
    requires transitive org.junit.jupiter.api;

    exports io.lifetest.testkit;
}
