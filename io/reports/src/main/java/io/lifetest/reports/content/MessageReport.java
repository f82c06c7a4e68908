package io.lifetest.reports.content;

import io.lifetest.api.fit.Setting;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.values.Values;
import java.util.List;

/** A text to show as it is, with the facts in it as values. */
public record MessageReport(String text, List<Setting> facts) implements Content {
    @Override
    public void layOut(Page page) {
        page.verbatim(text);
    }

    @Override
    public Values values() {
        return of(facts);
    }

    static Values of(List<Setting> settings) {
        Values values = new Values();
        settings.forEach(setting -> values.put(setting.key(), setting.value()));
        return values;
    }
}
