/** Formulas as expressions, compiled with their derivatives, and the families that are stated by them. */
module io.lifetest.expressions {
    requires io.lifetest.numerics;
    requires transitive io.lifetest.api;
    requires static org.jspecify;
    requires static transitive org.apiguardian.api;
    requires org.apache.commons.numbers.gamma;
    requires org.objectweb.asm;

    exports io.lifetest.expressions;
}
