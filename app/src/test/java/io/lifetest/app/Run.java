package io.lifetest.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;

/** One run of the command line inside the test's own JVM. */
record Run(int status, String out, String err) {
    static Run of(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Cli(new PrintWriter(out), new PrintWriter(err), () -> false).run(arguments);
        return new Run(status, out.toString(), err.toString());
    }

    /** Splits at semicolons, since specs hold spaces. */
    static Run line(String arguments) {
        return of(arguments.split("\\s*;\\s*", -1));
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
