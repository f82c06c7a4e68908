package io.lifetest.app.output;

import java.io.PrintWriter;
import java.nio.file.Path;

/** Where a new plugin project is, and what to do next. */
public record NewPluginReport(String name, Path folder, Path family) implements Report {
    @Override
    public void print(PrintWriter out) {
        out.println("Wrote " + folder + ". Put your family in " + family + ", and then:");
        out.println();
        out.println("  mvn -f '" + folder + "' package");
        out.println("  lifetest fit DATA --model " + name + " --plugins '" + folder.resolve("target") + "'");
        out.println();
        out.println(
                "The build needs Lifetest's jars, so first run 'mvn install -DskipTests' once in Lifetest's source.");
    }

    @Override
    public void write(Json json) {
        json.put("name", name).put("folder", folder.toString()).put("family", family.toString());
    }
}
