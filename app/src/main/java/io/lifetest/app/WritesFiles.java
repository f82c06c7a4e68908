package io.lifetest.app;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an option that writes or removes a file, so that the engine's clients leave it out when they repeat a request. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@interface WritesFiles {}
