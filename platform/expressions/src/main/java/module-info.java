/** Formulas as expressions, compiled with their derivatives, and the families that are stated by them. */
module io.lifetest.expressions {
    requires transitive io.lifetest.api;
    requires io.lifetest.numerics;
    requires org.apache.commons.numbers.gamma;
    requires org.objectweb.asm;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;

    exports io.lifetest.expressions;
}
