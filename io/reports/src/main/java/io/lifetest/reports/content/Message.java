package io.lifetest.reports.content;

import io.lifetest.api.fit.Setting;
import java.io.PrintWriter;
import java.util.List;

/** A text to show as it is, with the facts in it as JSON keys. */
public record Message(String text, List<Setting> facts) implements Content {
    @Override
    public void print(PrintWriter out) {
        text.lines().forEach(out::println);
    }

    @Override
    public void write(Json json) {
        facts.forEach(fact -> json.put(fact.key(), fact.value()));
    }
}
