package io.lifetest.reports.content;

import static io.lifetest.reports.page.Numeral.exact;

import io.lifetest.api.Spelling;
import io.lifetest.api.Warning;
import io.lifetest.api.model.Law;
import io.lifetest.reports.page.Cell;
import io.lifetest.reports.page.Page;
import io.lifetest.reports.page.Table;
import io.lifetest.reports.plot.Plots;
import io.lifetest.reports.values.Columns;
import io.lifetest.reports.values.Values;
import java.util.List;
import java.util.stream.IntStream;

/** Several laws of one family, side by side. */
public record LawsReport(List<DistReport> laws) implements Content {
    @Override
    public List<Warning> warnings() {
        return laws.stream()
                .flatMap(law -> law.law().warnings().stream())
                .distinct()
                .toList();
    }

    @Override
    public Values values() {
        return new Values().list("laws", laws, DistReport::valuesAndWarnings);
    }

    @Override
    public List<String> tableKeys() {
        return List.of("laws");
    }

    @Override
    public void layOut(Page page) {
        Columns<DistReport> columns = new Columns<DistReport>(2)
                .shown("Parameters", LawsReport::parameters)
                .shown("Support", each -> each.law().support());
        List<LawProperties.Property> figures = laws.get(0).properties().figures();
        IntStream.range(0, figures.size())
                .forEach(i -> columns.shown(
                        figures.get(i).label(),
                        each -> each.properties().figures().get(i).cell()));
        page.table(columns.shown("Hazard", each -> each.properties().hazardShape())
                        .table(laws)
                        .headed(
                                "Properties of ",
                                Cell.spec(laws.get(0).law().family().id())))
                .plots(Plots.ofLaws(
                        laws.stream().map(DistReport::law).toList(),
                        laws.stream()
                                .map(each -> parameters(each).text(Spelling.PLAIN))
                                .toList()));
        laws.forEach(law -> law.layOutTables(page, Table::headed));
    }

    private static Cell parameters(DistReport report) {
        Law law = report.law();
        return Cell.join(
                ", ",
                IntStream.range(0, law.values().length)
                        .mapToObj(i -> new Cell.Assignment(
                                law.family().parameters().get(i).name(), exact(law.values()[i]))));
    }
}
