package io.lifetest.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DataFileTest {
    @TempDir
    Path folder;

    /** Takes the file's text with a slash for each line break, and then any flags after " --". */
    private Run fit(String text) throws IOException {
        String[] parts = text.split(" (?=--)", 2);
        Path file = Files.writeString(folder.resolve("data.csv"), parts[0].replace("/", "\r\n"));
        return fit(file, parts.length > 1 ? parts[1].split(" ", -1) : new String[0]);
    }

    private static Run fit(Path file, String... flags) {
        return Run.of(
                Stream.concat(Stream.of("fit", file.toString(), "--model", "exponential", "--json"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    private static void assertRate(Run run, double rate) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().at("/parameters/rate/estimate").asDouble()).isCloseTo(rate, withinPercentage(1e-6));
    }

    /** Each file holds two failures in ten units of time at risk, so the rate is 0.2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time/4/6",
                "\"\",\"time\",\"status\"/\"1\",4,1/\"2\",6,1",
                "\"time\";\"R\"/\"1,0\";\"3\"/\"6,0\";\"0\"",
                "\"time\" \"status\"/4 1/6 1",
                "\"time\"/\"4\"/\"6\"",
                "\uFEFF Time , STATUS //1,1/2,1/7,0/,/",
                "time,removed/1,3/6,0",
                "status,count,time/1,2,1/0,4,2/1,0,9",
                "time,entry,removed/5,2,1/5,1,0",
                "lower,upper/1,1/2,2/3,Inf/4,",
                "id,time,note/a,4,\"hot, dry\"/b,6",
                "Rig 3;/;/Time (h);Status/1,500;1/1,5;1/7;0",
                "sep=;/Cycles;Qty;State/1;2;F/4;2;S",
                "hours\tevent/1\tTRUE/2\tTRUE/7\tFALSE",
                "time,event/7,F/1,T/2,T",
                "time,censored/1,0/2,0/7,1",
                "time,censor/1,failed/2,Failed/7,suspended",
                "time,status/١٫٥,١/۱.۵,1/７,٠",
                "time   R/ 1  3/ 6  0",
                "Time/1,5/8,5",
                "time_h,age/1,50/2,60/7+,70",
                "1, 2, 7+",
                "1.5 1.5 2+ 2 +/3+",
                "1.5,1.5,7+",
                "4/6",
                "time,status/1,2/2,2/7,1 --failure-code 2",
                "wear,gone,state/1,0,TX/2,0,TX/7,1,OH --column time=wear --column censored=gone --column ignore=state",
                "1,5 1,5 7+ --decimal comma"
            })
    void readsEveryLayout(String text) throws IOException {
        assertRate(fit(text), 0.2);
    }

    /** Each holds two failures in 5,000. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "time;id/1.999,5;a/3.000,5;b",
                "id,time/a,\"2,000\"/b,\"3,000.0\"",
                "id;time/a;2 000/b;3'000",
                "id;time/a;2.000/b;3.000 --decimal comma"
            })
    void readsThousandsSeparators(String text) throws IOException {
        assertRate(fit(text), 0.0004);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsOtherEncodings(String charset) throws IOException {
        assertRate(
                fit(Files.writeString(
                        folder.resolve("data.txt"), "Prüfung\ntime\tid\n4\tä\n6\tb\n", Charset.forName(charset))),
                0.2);
    }

    @Test
    void saysHowItReadTheFile() throws IOException {
        JsonNode json = fit("Rig 3/id;Hours;State/a;1,5;F").json();
        assertThat(json.at("/data/reading").asText())
                .isEqualTo("time = 'Hours', status = 'State'; semicolons; decimal commas; 1 title row skipped");
        assertThat(json.at("/warnings/0/message").asText()).contains("'id'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time/1/-2               | line 3: The cell in column 1 (time) holds '-2'
            id,Hours/a,1//b,three   | line 4: The cell in column 2 (Hours) holds 'three'
            time/5d                 | holds '5d'
            time/12,1/15,0          | a column with no name
            time,status/1,5,1       | line 2: A cell holds '1' in column 3
            time,status/1,1/2,2     | add --failure-code 2
            time,censor/1,1         | can mean either
            time,status/1,1/2       | line 3: The cell in column 2 (status) is empty
            time,status/1+,1        | marks a censored time
            time,status/1,T/2,S     | false or failed
            time,count/1,1.5        | whole number
            time,entry/1,2          | line 2: The entry 2
            id;time/a;1.250/b;2.500 | add --decimal
            id,time/a,"1,250"       | add --decimal
            id;time/a;1,5/b;2.5     | line 3: The cell in column 2 (time) holds '2.5'
            lower,upper/3,2         | precedes the lower time
            lower,count/3,2         | add the other
            time,outcome/1,1        | 'outcome' looks as if it matters
            hours,cycles/1,1        | appears twice
            0.19,0/0.78,0           | columns that have no names
            3 5 8 9 12/1 0 1 1 0    | columns that have no names
            1,5 2,5 7               | commas could be part
            wear/1/2                | --column time=NAME
            1/2/time/3              | line 1: These numbers stand above
            time,note/1,"open/2,x   | line 2: A cell runs over several lines
            time                    | no rows of data
            time,status/1,0         | data.csv: The data hold no failure
            """)
    void refusesWithThePlaceAndTheRemedy(String text, String message) throws IOException {
        Run run = fit(text);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void readsTheChosenSheetOfAWorkbookAndRefusesClockTimes() throws IOException {
        Path file = folder.resolve("data.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String name : List.of("Pumps", "Clock")) {
                Worksheet sheet = book.newWorksheet(name);
                sheet.value(0, 0, "Rig 3");
                sheet.value(2, 1, "Hours");
                sheet.value(2, 2, "Failed");
                double[] times = {1.125, 1.875, 7};
                for (int i = 0; i < times.length; i++) {
                    sheet.value(3 + i, 1, times[i]);
                    sheet.style(3 + i, 1)
                            .format(name.equals("Clock") ? "[h]:mm" : "0.0 \"hours\"")
                            .set();
                    sheet.value(3 + i, 2, i < 2);
                }
            }
        }
        assertRate(fit(file, "--sheet", "pumps"), 0.2);
        assertThat(fit(file).err()).contains("'Pumps', 'Clock'", "--sheet");
        assertThat(fit(file, "--sheet", "Clock").err()).contains("line 4", "clock time");
    }

    @Test
    void refusesAWorkbookThatUnpacksToTooMuch() throws IOException {
        Path file = folder.resolve("huge.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 100; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(fit(file).err()).contains("unpacks to over");
    }
}
