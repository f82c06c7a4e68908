package io.lifetest.app;

import java.io.PrintWriter;

/** Where results and messages go. */
record Terminal(PrintWriter out, PrintWriter err) {}
