/** The API, the libraries that read, assess, simulate and report, and every built-in plugin. */
module io.lifetest {
    requires transitive io.lifetest.api;
    requires transitive io.lifetest.structures;
    requires transitive io.lifetest.assessment;
    requires transitive io.lifetest.data;
    requires transitive io.lifetest.plugins;
    requires transitive io.lifetest.reports;
    requires transitive io.lifetest.requests;
    requires transitive io.lifetest.simulation;
    requires transitive io.lifetest.support;
    requires io.lifetest.censoring;
    requires io.lifetest.distributions.app;
    requires io.lifetest.distributions.classic;
    requires io.lifetest.distributions.fwd;
    requires io.lifetest.distributions.generators;
    requires io.lifetest.distributions.moee;
    requires io.lifetest.distributions.mop;
    requires io.lifetest.distributions.nh;
    requires io.lifetest.distributions.typed;
    requires io.lifetest.inference.bayes;
    requires io.lifetest.inference.mle;
    requires io.lifetest.prediction;
}
