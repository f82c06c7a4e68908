package io.lifetest.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a workbook part by part, as ECMA-376 lays it out, for the forms that no writer at hand will produce. */
final class Xlsx {
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    final Map<String, String> parts = new LinkedHashMap<>();

    /** Takes the rows of the one sheet. A cell is its XML, or else a number, a text or nothing. */
    Xlsx(String... rows) {
        parts.put("_rels/.rels", links(link("w", "officeDocument", "xl/workbook.xml")));
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + LINKS + "'><sheets><sheet name='Data' r:id='a'/></sheets></workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                links(link("a", "worksheet", "worksheets/sheet1.xml")
                        + link("b", "worksheet", "/xl/worksheets/sheet2.xml")
                        + link("s", "styles", "styles.xml")
                        + link("t", "sharedStrings", "sharedStrings.xml")));
        parts.put("xl/worksheets/sheet1.xml", sheet(rows));
    }

    static String sheet(String... rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (String row : rows) {
            xml.append("<row>");
            for (String cell : row.split("\\|", -1)) {
                xml.append(cell(cell));
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString();
    }

    static String links(String links) {
        return "<Relationships>" + links + "</Relationships>";
    }

    static String link(String id, String kind, String target) {
        return "<Relationship Id='" + id + "' Type='" + LINKS + "/" + kind + "' Target='" + target + "'/>";
    }

    Xlsx with(String part, String xml) {
        parts.put(part, xml);
        return this;
    }

    /** Puts XML in front of some text, in whichever part has it. */
    Xlsx insert(String xml, String before) {
        parts.replaceAll((name, text) -> text.replace(before, xml + before));
        return this;
    }

    /** Makes style 1 show a built-in format, given by its number, or a custom one. */
    Xlsx format(String format) {
        boolean builtIn = format.matches("\\d\\d?");
        return with(
                "xl/styles.xml",
                "<styleSheet>"
                        + (builtIn ? "" : "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>")
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='"
                        + (builtIn ? format : "164") + "'><alignment/></xf></cellXfs></styleSheet>");
    }

    byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    DataFile file() {
        return Reading.file(bytes());
    }

    private static String cell(String cell) {
        if (cell.isEmpty() || cell.startsWith("<c")) {
            return cell.isEmpty() ? "<c/>" : cell;
        }
        return cell.matches("[\\d.]+")
                ? "<c><v>" + cell + "</v></c>"
                : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
    }
}
