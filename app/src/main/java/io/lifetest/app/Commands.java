package io.lifetest.app;

import java.util.List;
import java.util.concurrent.Callable;

/** The commands on offer, in the order of the help. Each is made only if it is needed. */
record Commands(List<Class<? extends Callable<Integer>>> types) {}
