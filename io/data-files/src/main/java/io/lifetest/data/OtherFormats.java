package io.lifetest.data;

import io.lifetest.api.InputException;
import io.lifetest.data.workbook.Workbook;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Names the formats that people keep data in and that are not read, by their first bytes. */
final class OtherFormats {
    static final int SIGNATURE_BYTES = 4096;

    private static final String MARKUP = "(?:\\xef\\xbb\\xbf)?\\s*+<";
    private static final String EXPORT = "export it as CSV from the program that wrote it";

    private record Format(String signature, String name, String remedy) {}

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "\\xd0\\xcf\\x11\\xe0",
                    "an Excel 97-2003 workbook (.xls), or one locked with a password",
                    Workbook.CONVERSION + ", with no password"),
            new Format(MARKUP + "\\?xml.*opendocument", "a flat OpenDocument file (.fods)", Workbook.CONVERSION),
            new Format(MARKUP + "\\?xml", "XML, such as an Excel 2003 XML spreadsheet", Workbook.CONVERSION),
            new Format(
                    MARKUP + "(?i:!doctype|html|table)",
                    "a web page, which some programs call .xls",
                    Workbook.CONVERSION),
            new Format(
                    "\\x1f\\x8b",
                    "compressed with gzip, as R's .rds and .RData are too",
                    "unpack it, or save it from R with write.csv"),
            new Format("BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd|7z\\xbc\\xaf", "a compressed archive", "unpack it"),
            new Format("PAR1[\\x00-\\x1f]|ARROW1\\x00", "a Parquet or Arrow file", EXPORT),
            new Format("\\$FL[23]", "an SPSS file", EXPORT),
            new Format("<stata_dta>", "a Stata file", EXPORT),
            new Format("\\x00{12}\\xc2\\xea\\x81\\x60", "a SAS data set", EXPORT),
            new Format("%PDF-", "a PDF document", "copy the numbers into a text file"));

    private OtherFormats() {}

    /**
     * Checks a file's start.
     *
     * @throws InputException if it is of one of these formats
     */
    static void refuse(byte[] start) {
        String bytes = new String(start, StandardCharsets.ISO_8859_1);
        for (Format format : FORMATS) {
            if (Pattern.compile(format.signature(), Pattern.DOTALL)
                    .matcher(bytes)
                    .lookingAt()) {
                throw new InputException("This is " + format.name() + ", which is not read; " + format.remedy() + ".");
            }
        }
    }
}
