/** Results as text, JSON, CSV, Markdown, LaTeX, and HTML with plots. */
module io.lifetest.reports {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.structures;
    requires transitive io.lifetest.assessment;
    requires transitive io.lifetest.data;
    requires transitive io.lifetest.requests;
    requires transitive io.lifetest.simulation;
    requires transitive io.lifetest.support;
    requires com.fasterxml.jackson.core;
    requires io.lifetest.expressions;
    requires io.lifetest.output;
    requires java.desktop;
    requires org.jfree.jfreechart;
    requires org.jfree.svg;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.reports;
}
