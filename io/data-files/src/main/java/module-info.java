/** Reads lifetimes from text files and workbooks. */
@SuppressWarnings("module") // Their readers are built later.
module io.lifetest.data {
    requires transitive io.lifetest.catalog;
    requires transitive io.lifetest.api;
    requires com.fasterxml.aalto;
    requires com.github.albfernandez.juniversalchardet;
    requires de.siegmar.fastcsv;
    requires java.xml;
    requires org.codehaus.stax2;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.data;
    exports io.lifetest.data.table to
            io.lifetest.requests;
    exports io.lifetest.data.text to
            io.lifetest.reports,
            io.lifetest.simulation;
}
