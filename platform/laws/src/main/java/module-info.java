/** What is computed from a law, or learnt of a family by experiment. */
@SuppressWarnings("module") // The readers are built later.
module io.lifetest.laws {
    requires transitive io.lifetest.api;
    requires io.lifetest.expressions;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.laws;
    exports io.lifetest.laws.properties to
            io.lifetest.catalog,
            io.lifetest.reports;
}
