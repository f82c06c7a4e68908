package io.lifetest.app;

import io.lifetest.api.Warning;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where results and messages go.
 *
 * @param notices warnings that concern every command, such as a plugin that was left out
 */
record Terminal(PrintWriter out, PrintWriter err, Supplier<List<Warning>> notices) {}
