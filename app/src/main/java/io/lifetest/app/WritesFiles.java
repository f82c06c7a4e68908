package io.lifetest.app;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an option that writes or removes a file. {@link CommandFiles} takes any other path for an input, and the engine's clients
 * leave these out when they repeat a request.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@interface WritesFiles {
    enum Format {
        NAMED_BY_ENDING,
        HTML,
        CSV,
        /** A folder, or a file that only Lifetest reads. */
        OTHER
    }

    Format value() default Format.OTHER;
}
