package io.lifetest.reports.content;

import io.lifetest.api.Warning;
import io.lifetest.reports.plot.Plots;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;

/** Several laws of one family, side by side. */
public record LawsReport(List<DistReport> laws) implements Content {
    @Override
    public void print(PrintWriter out) {
        for (int i = 0; i < laws.size(); i++) {
            if (i > 0) {
                out.println();
            }
            laws.get(i).print(out);
        }
    }

    @Override
    public List<Warning> warnings() {
        return laws.stream()
                .flatMap(law -> law.law().warnings().stream())
                .distinct()
                .toList();
    }

    @Override
    public void write(Json json) {
        json.objects("laws", laws, (DistReport law) -> json.report(law));
    }

    @Override
    public List<String> tableKeys() {
        return List.of("laws");
    }

    @Override
    public void fill(Page page) {
        Table table = new Table(1)
                .titled("Properties of " + laws.get(0).law().family().id())
                .row("Parameters")
                .append(laws.get(0).properties().figures().stream().map(LawProperties.Property::label))
                .append(Stream.of("Hazard"));
        laws.forEach(law -> table.row(law.values())
                .append(law.properties().figures().stream().map(figure -> figure.text(4)))
                .append(Stream.of(law.properties().hazardShape())));
        page.table(table)
                .plots(Plots.ofLaws(
                        laws.stream().map(DistReport::law).toList(),
                        laws.stream().map(DistReport::values).toList()));
        laws.stream().filter(DistReport::hasTimes).forEach(law -> page.table(law.functions()));
    }
}
