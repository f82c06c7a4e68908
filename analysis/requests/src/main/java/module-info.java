/** One typed request for each analysis. The command line, the engine, studies and papers all go through it. */
module io.lifetest.requests {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.assessment;
    requires transitive io.lifetest.catalog;
    requires transitive io.lifetest.data;
    requires transitive io.lifetest.structures;
    requires transitive io.lifetest.support;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.requests;
}
