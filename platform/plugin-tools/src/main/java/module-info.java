/** Loads third-party jars from folders, and writes the project of a new plugin. */
module io.lifetest.plugins {
    requires transitive io.lifetest.catalog;
    requires transitive io.lifetest.api;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.plugins;
}
