package io.lifetest.reports.page;

import io.lifetest.reports.plot.Figure;
import java.util.List;

/** One format's way of showing each kind of block that a {@link Page} holds. */
public interface Renderer {
    void section(Cell title);

    void facts(Facts facts);

    void table(Table table);

    /** Takes a caption for all of them, for a format that joins them. */
    default void panels(Cell caption, List<Table.Panel> panels) {
        for (Table.Panel panel : panels) {
            section(panel.title());
            notes(List.of(Cell.of(panel.subtitle(), ".")));
            table(panel.table());
        }
    }

    /** Takes paragraphs that belong together. */
    void notes(List<Cell> paragraphs);

    void warning(Cell text);

    /** Takes lines that are to stay as they are. */
    void verbatim(List<String> lines);

    /** Takes an empty heading if they need none. Only some formats can show them. */
    default void figures(String heading, List<Figure> figures) {}

    /** Shows the page of the group in which a column has one value. */
    default void group(String column, String value, Page page) {
        section(Cell.of(column, " ", value));
        page(page);
    }

    /** Shows a page, by default with its warnings first. */
    default void page(Page page) {
        page.showWarnings(this);
        page.showBlocks(this);
    }
}
