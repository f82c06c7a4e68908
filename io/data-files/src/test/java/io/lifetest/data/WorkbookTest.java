package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lifetest.api.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expected value is what a spreadsheet shows for the file. */
class WorkbookTest {
    private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";
    private static final String STYLED = "<c s='1'><v>45300</v></c>";

    @TempDir
    Path folder;

    private static String units(Xlsx book) {
        return Reading.units(book.file().read());
    }

    private static void assertRefused(DataFile file, String... message) {
        assertThatThrownBy(file::read).isInstanceOf(InputException.class).hasMessageContainingAll(message);
    }

    private static Xlsx merged(String range, String... rows) {
        return new Xlsx(rows).insert("<mergeCells><mergeCell ref='" + range + "'/></mergeCells>", "</worksheet>");
    }

    @Test
    void aStoredNumberIsNeverGuessedAt() throws IOException {
        Path file = Files.write(folder.resolve("data.xlsx"), new Xlsx("time", "1.125", "3,5", "4.625", "7+").bytes());
        assertThat(Reading.units(DataFile.at(file).read())).isEqualTo("1.125 3.5 4.625 7+");
        assertThat(Reading.units(
                        DataFile.at(file).read(ReadingOptions.defaults().withDecimal("comma"))))
                .isEqualTo("1.125 3.5 4.625 7+");
        assertRefused(new Xlsx("time", "2.5", "1,125").file(), "line 3", "the option decimal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c><f>2*260</f><v>0</v></c>",
                "<c><f>2*260</f><v/></c>",
                "<c><f>2*260</f></c>",
                "<c t='str'><f>2*260</f></c>",
                "<c><f t='shared' si='0'/><v>0</v></c>"
            })
    void refusesAFormulaThatWasNeverCalculated(String cell) {
        assertRefused(
                new Xlsx("lower|upper", "4|9", "5|" + cell)
                        .insert(RECALCULATE, "</workbook>")
                        .file(),
                "line 3",
                "formula",
                "open the file",
                "save");
        assertRefused(
                new Xlsx("time", cell, "4").insert(RECALCULATE, "</workbook>").file(), "line 2", "formula");
        assertThat(units(new Xlsx("time|note", "4|" + cell).insert(RECALCULATE, "</workbook>")))
                .isEqualTo("4");
    }

    @Test
    void refusesTheRestOfAnUncalculatedArray() {
        assertRefused(
                new Xlsx("note|time", "<c><f t='array' ref='A2:B2'>X</f><v>0</v></c>|0")
                        .insert(RECALCULATE, "</workbook>")
                        .file(),
                "formula");
    }

    @Test
    void takesTheValuesOfCalculatedFormulas() {
        String empty = "<c t='str'><f>\"\"</f><v></v></c>";
        assertThat(units(new Xlsx(
                        "lower|upper",
                        "<c><f>1-1</f><v>0</v></c>|<c><f>2*3</f><v>6</v></c>",
                        "13|" + empty,
                        "<c><f>MAX(A2:A3)</f><v>13</v></c>|<c t='e'><f>NA()</f><v>#N/A</v></c>",
                        empty + "|" + empty)))
                .isEqualTo("0-6 13+ 13+");
        assertRefused(new Xlsx("lower|upper", "4|<c t='e'><v>#DIV/0!</v></c>").file(), "the error '#DIV/0!'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c><f t='shared' ref='A4:B4' si='0'>AVERAGE(A2:A3)</f><v>6</v></c>|<c><f t='shared' si='0'/><v>345</v></c>",
                "6|<c><f>ROUND(AVERAGE(B2:B3),0)</f><v>345</v></c>",
                "6|<c><f>SUM(B2:B3)/COUNT(B2:B3)</f><v>345</v></c>",
                "6|<c><f>_xlfn.PERCENTILE.INC(B2:B3,0.1)</f><v>237</v></c>",
                "6|<c><f>AVERAGE(Table1[time])</f><v>345</v></c>"
            })
    void leavesOutSharedRoundedAndTableFormulas(String lastRow) {
        assertThat(units(new Xlsx("load|time", "5|210", "7|480", lastRow))).isEqualTo("210 480");
    }

    @Test
    void keepsAFormulaOfItsOwnRow() {
        assertThat(units(new Xlsx(
                        "gap|time",
                        "2|<c><f t='shared' ref='B2:B3' si='0'>SUM($A$2:A2)</f><v>2</v></c>",
                        "3|<c><f t='shared' si='0'/><v>5</v></c>",
                        "4|<c><f>SUM(Table1[[#This Row],[gap]])</f><v>4</v></c>",
                        "9|<c><f>20-SUM(B2:B4)</f><v>9</v></c>")))
                .isEqualTo("2 5 4 9");
    }

    /** LibreOffice Calc 7.4 saved these. The first two end in rows of averages. */
    @ParameterizedTest
    @CsvSource({"rounded-average, 100 150 230 410 701", "table-average, 100 150 230 410 701", "days-from-1904, 10 30"})
    void readsWhatASpreadsheetSaved(String name, String units) {
        assertThat(Reading.units(DataFile.at(Path.of("src/test/resources/libreoffice", name + ".xlsx"))
                        .read()))
                .isEqualTo(units);
    }

    /** In the 1904 system, day 43830 is 1 January 2024. */
    @Test
    void aCountOfDaysFollowsTheWorkbooksSystem() {
        assertThat(units(new Xlsx("start date|failure date", "43830|2024-01-11")
                        .insert("<workbookPr date1904='1'/>", "<sheets>")))
                .isEqualTo("10");
    }

    @Test
    void leavesOutTotals() {
        Xlsx table = new Xlsx("time", "210", "480", "<c><f>MAX(A2:A3)</f><v>480</v></c>")
                .with("xl/worksheets/_rels/sheet1.xml.rels", Xlsx.links(Xlsx.link("a", "table", "../tables/t.xml")))
                .with("xl/tables/t.xml", "<table ref='A1:A4' totalsRowCount='1'/>");
        assertThat(units(table)).isEqualTo("210 480");
        assertThat(units(table.with("xl/tables/t.xml", "<table ref='A1:A4' totalsRowShown='0'/>")))
                .isEqualTo("210 480 480");
        assertThat(units(new Xlsx("time", "210", "480", "<c><f>AVERAGE($A$2:$A$3)</f></c>")))
                .isEqualTo("210 480");
        assertThat(units(new Xlsx("gap|time", "2|2", "3|<c><f>SUM(A$2:A3)</f><v>5</v></c>")))
                .isEqualTo("2 5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "14",
                "22",
                "27",
                "31",
                "36",
                "45",
                "47",
                "50",
                "58",
                "71",
                "81",
                "[h]:mm",
                "[h]",
                "[ss]",
                "[Red]d-mmm",
                "[$-411]ggge\"年\"",
                "yyyy\"年\"m\"月\"",
                "[$-F400]h:mm:ss\\ AM/PM"
            })
    void refusesADateOrClockTimeAsAnAge(String format) {
        assertRefused(new Xlsx("time", STYLED).format(format).file(), "line 2", "date or clock time '2024-01-09'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2",
                "11",
                "37",
                "48",
                "49",
                "59",
                "General",
                "[Magenta]0.0",
                "[Red]0;[Blue]-0",
                "[Color 10]0",
                "0.0 \"hours\"",
                "0\\ \\h",
                "0.00E+00",
                "[$-409]#,##0_d",
                "[>=100]0;0.0",
                "General\" days\""
            })
    void takesANumberInAnyOtherFormat(String format) {
        assertThat(units(new Xlsx("time", STYLED).format(format))).isEqualTo("45300");
    }

    @Test
    void datesInOtherColumnsKeepTheirValues() {
        Xlsx book = new Xlsx(
                        "time|day", "3|" + STYLED, "5|<c t='d'><v>2025-03-03</v></c>", "8|<c s='1'><v>0.75</v></c>")
                .format("14");
        assertThat(book.file().readBy("day", ReadingOptions.defaults()))
                .extracting(Recording::group)
                .containsExactly("2024-01-09", "2025-03-03", "18:00:00");
        assertThat(book.insert("<workbookPr date1904='true'/>", "<sheets>")
                        .file()
                        .readBy("day", ReadingOptions.defaults())
                        .get(0)
                        .group())
                .isEqualTo("2028-01-10");
    }

    @Test
    void mergedCellsShareTheirValue() {
        assertThat(units(merged("B2:B3", "lower|upper", "0|10", "5|", "20|"))).isEqualTo("0-10 5-10 20+");
        assertThat(units(merged("B2:B3", "lower|upper", "0|10", "5|99"))).isEqualTo("0-10 5-10");
        assertThat(units(merged("A2:B2", "lower|upper", "7|", "20|"))).isEqualTo("7 20+");
        assertThat(units(merged("B2:B3", "time|status", "3|S", "5|"))).isEqualTo("3+ 5+");
    }

    @Test
    void mergingForLooksAddsNoUnit() {
        assertThat(units(merged("A1:B1", "Life|", "time|status", "3|1"))).isEqualTo("3");
        assertThat(units(merged("A2:A3", "time", "3", "", "5"))).isEqualTo("3 5");
        assertThat(units(merged("A2:B2", "time||status", "3||0"))).isEqualTo("3+");
    }

    @Test
    void choosesTheOneVisibleSheet() {
        Xlsx book = new Xlsx("time", "3")
                .with("xl/worksheets/sheet2.xml", Xlsx.sheet("time", "5"))
                .insert("<sheet name='Lists' state='veryHidden' r:id='b'/>", "<sheet name='Data'");
        assertThat(units(book)).isEqualTo("3");
        assertThat(Reading.units(book.file().read(ReadingOptions.defaults().withSheet("lists"))))
                .isEqualTo("5");
        book.parts.replaceAll((name, xml) -> xml.replace("veryHidden", "visible"));
        assertRefused(book.file(), "'Lists', 'Data'", "the option sheet");
        assertThat(units(book.with("xl/worksheets/sheet1.xml", Xlsx.sheet("Read me"))))
                .isEqualTo("5");
        assertThat(units(book.with("xl/worksheets/sheet1.xml", Xlsx.sheet("")))).isEqualTo("5");
    }

    @Test
    void readsTheStrictFormWithItsTextsAndHiddenRows() {
        String space = "http://purl.oclc.org/ooxml/";
        Xlsx book = new Xlsx()
                .with(
                        "xl/sharedStrings.xml",
                        "<sst><si><r><t>ti</t></r><r><t>me</t></r><rPh><t>ジカン</t></rPh></si><si><t>failed</t></si></sst>")
                .with("xl/worksheets/sheet1.xml", """
                        <x:worksheet xmlns:x='%sspreadsheetml/main'><x:sheetData>
                        <x:row r='3'><x:c r='C3' t='s'><x:v>0</x:v></x:c><x:c r='AB3' t='s'><x:v>1</x:v></x:c></x:row>
                        <x:row r='5' hidden='1'><x:c r='C5'><x:v>2.5E1</x:v></x:c><x:c r='AB5' t='b'><x:v>0</x:v></x:c></x:row>
                        </x:sheetData></x:worksheet>""".formatted(space));
        book.parts.replaceAll((name, xml) ->
                xml.replace("http://schemas.openxmlformats.org/officeDocument/2006/", space + "officeDocument/"));
        assertThat(units(book)).isEqualTo("25+");
        assertThat(book.file().read().reading()).endsWith("sheet 'Data'; 1 hidden row included");
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae1, .xls",
        "1f8b0800, gzip",
        "255044462d, PDF",
        "3c68746d6c3e, web page",
        "24464c32, SPSS"
    })
    void namesAnotherFormatByItsSignature(String signature, String name) {
        assertRefused(Reading.file(HexFormat.of().parseHex(signature)), name, "is not read; ");
    }

    @ParameterizedTest
    @CsvSource({"content.xml, .ods", "Index/Document.iwa, Numbers", "data.csv, unpack it"})
    void namesAnotherKindOfZipFile(String part, String name) {
        Xlsx zip = new Xlsx();
        zip.parts.clear();
        assertRefused(zip.with(part, "x").file(), name, "xlsx");
    }

    @Test
    void refusesADamagedWorkbook() {
        byte[] bytes = new Xlsx("time", "3").bytes();
        assertRefused(Reading.file(Arrays.copyOf(bytes, bytes.length / 2)), "damaged");
        int lastChecksum = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 16;
        bytes[lastChecksum]++;
        assertRefused(Reading.file(bytes), "checksum");
        assertRefused(new Xlsx("time", "3").insert("<row>", "</sheetData>").file(), "damaged");
    }

    @Test
    void refusesAWorkbookThatUnpacksToTooMuch() {
        assertRefused(
                new Xlsx().with("xl/sharedStrings.xml", " ".repeat(101 << 20)).file(), "unpacks to over");
    }
}
