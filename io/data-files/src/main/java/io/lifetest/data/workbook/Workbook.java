package io.lifetest.data.workbook;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import io.lifetest.api.Text;
import io.lifetest.data.table.RowSource;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** An xlsx file. docs/data-files.md gives the reasons for reading it here and not through a spreadsheet library. */
public final class Workbook implements Closeable {
    /** The remedy for a file in another spreadsheet format. */
    public static final String CONVERSION = "open it in a spreadsheet, and save it as xlsx or CSV";

    private final Parts parts;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private boolean from1904;
    private boolean awaitsCalculation;

    private record Sheet(String name, String part, boolean isHidden) {}

    private record OpenSheet(String name, SheetRows rows) {}

    public Workbook(Path file) throws IOException {
        parts = new Parts(file);
    }

    /**
     * Returns the rows of the named sheet, or else of the only one that holds data. It can be called once.
     *
     * @throws InputException if the file is damaged, too large or of another format, or the sheet is not clear
     */
    public RowSource open(Optional<String> wanted) throws IOException {
        parts.verify();
        String main = mainPart();
        readContents(main);
        DateStyles styles = new DateStyles(parts, main, from1904);
        OpenSheet sheet = wanted.isPresent() ? open(named(wanted.get()), styles) : onlyFilled(styles);
        String name = "sheet " + Text.quote(sheet.name());
        return new RowSource(
                sheet.rows(),
                () -> sheet.rows().hidden() == 0
                        ? List.of(name)
                        : List.of(name, Text.count(sheet.rows().hidden(), "hidden row") + " included"),
                false,
                false,
                Map.of(),
                from1904);
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }

    private String mainPart() throws IOException {
        String main = parts.linked("", "officeDocument").stream().findFirst().orElse("xl/workbook.xml");
        if (main.endsWith(".bin")) {
            throw otherFormat("a binary Excel workbook (.xlsb)");
        }
        if (parts.names().contains("content.xml")) {
            throw otherFormat("an OpenDocument file (.ods)");
        }
        if (parts.names().contains("Index/Document.iwa")) {
            throw otherFormat("an Apple Numbers file");
        }
        if (!parts.names().contains(main) || main.startsWith("word/") || main.startsWith("ppt/")) {
            throw new InputException(
                    "This zip file is no xlsx workbook; unpack it, or save the data in it as CSV or xlsx.");
        }
        return main;
    }

    private void readContents(String main) throws IOException {
        List<Parts.Link> links = parts.links(main);
        for (Xml xml = parts.open(main); xml.nextBefore("workbook"); ) {
            switch (xml.name()) {
                case "workbookPr" -> from1904 |= xml.flag("date1904").orElse(false);
                case "calcPr" ->
                    awaitsCalculation = xml.flag("fullCalcOnLoad").orElse(false)
                            || !xml.flag("calcCompleted").orElse(true);
                case "sheet" -> addSheet(xml, links);
                default -> {}
            }
        }
        for (String part : parts.linked(main, "sharedStrings")) {
            for (Xml xml = parts.open(part); xml.find("si"); ) {
                sharedTexts.add(xml.richText());
            }
        }
    }

    /** A sheet that holds only a chart is of another kind. */
    private void addSheet(Xml xml, List<Parts.Link> links) {
        String id = xml.attribute("id");
        boolean isHidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
        Parts.Link link = links.stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> Parts.damaged("a sheet is missing"));
        if (link.kind().equals("worksheet")) {
            sheets.add(new Sheet(xml.attribute("name"), link.target(), isHidden));
        }
    }

    private Sheet named(String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> InputException.unknown(
                        "sheet", name, sheets.stream().map(Sheet::name).toList()));
    }

    /** Hidden sheets count only if every visible one is empty, and a sheet of words only if it is the only one. */
    private OpenSheet onlyFilled(DateStyles styles) throws IOException {
        List<OpenSheet> filled = filled(false, styles);
        if (filled.isEmpty()) {
            filled = filled(true, styles);
        }
        List<OpenSheet> withNumbers = new ArrayList<>();
        for (OpenSheet sheet : filled.size() > 1 ? filled : List.<OpenSheet>of()) {
            if (holdsNumbers(sheet.rows())) {
                withNumbers.add(sheet);
            }
        }
        if (withNumbers.size() == 1) {
            return open(named(withNumbers.get(0).name()), styles);
        }
        if (filled.size() != 1) {
            throw filled.isEmpty()
                    ? new InputException("Every sheet is empty; add the data.")
                    : InputException.of(
                            filled.stream()
                                    .map(sheet -> Text.quote(sheet.name()))
                                    .collect(Collectors.joining(", ", "Several sheets hold data (", ")")),
                            "; choose one with ",
                            Message.option("sheet"),
                            ".");
        }
        return filled.get(0);
    }

    private static boolean holdsNumbers(SheetRows rows) {
        boolean found = false;
        while (!found && rows.hasNext()) {
            found = rows.next().hasNumber();
        }
        return found;
    }

    private List<OpenSheet> filled(boolean hidden, DateStyles styles) throws IOException {
        List<OpenSheet> filled = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.isHidden() == hidden) {
                Optional.of(open(sheet, styles))
                        .filter(opened -> opened.rows().hasNext())
                        .ifPresent(filled::add);
            }
        }
        return filled;
    }

    private OpenSheet open(Sheet sheet, DateStyles styles) throws IOException {
        return new OpenSheet(
                sheet.name(),
                new SheetRows(parts, sheet.part(), new SheetCells(sharedTexts, styles, awaitsCalculation)));
    }

    private static InputException otherFormat(String format) {
        return new InputException("This is " + format + ", which is not read; " + CONVERSION + ".");
    }
}
