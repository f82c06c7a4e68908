package io.lifetest.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.lifetest.api.InputException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded properties of the readers. The system property {@code lifetest.effort} multiplies the cases. */
@Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReadingPropertiesTest {
    private static final int TRIES = 300 * Integer.getInteger("lifetest.effort", 1);
    private static final String SIGNIFICANT = "\"'\n\r\t ,;|.<>+-=/&:0129eE\0\u001e\u001f([A";

    @Test
    void anyTableInAnyDialectReadsBackTheSame() {
        int askedForSign = 0;
        for (long seed = 0; seed < TRIES; seed++) {
            RandomFile file = new RandomFile(seed);
            ReadingOptions told = ReadingOptions.defaults().withDecimal(String.valueOf(file.decimal));
            assertThatCode(() -> assertReadsBack(file, told))
                    .as("seed %d:%n%s", seed, file.text)
                    .doesNotThrowAnyException();
            try {
                assertReadsBack(file, file.groupsByPoints ? told : ReadingOptions.defaults());
            } catch (InputException unclear) {
                assertThat(Reading.spelled(unclear)).as(file.text).contains("--decimal");
                askedForSign++;
            }
        }
        assertThat(askedForSign).isLessThan(TRIES / 20);
    }

    @Test
    void mutatedFilesAreReadOrRefused() {
        assertReadOrRefused(seed -> mutated(new RandomFile(seed).bytes, new SplittableRandom(seed)));
    }

    @Test
    void mutatedListsAreReadOrRefused() {
        byte[] list = "c(0.19, 0.78 ,12+,\n<3; 1,250 4e2)".getBytes(StandardCharsets.UTF_8);
        assertReadOrRefused(seed -> mutated(list, new SplittableRandom(seed)));
    }

    /** A workbook's checksums stop mutated bytes at the door, so these are mutated before they are zipped. */
    @Test
    void workbooksWithMutatedPartsAreReadOrRefused() {
        assertReadOrRefused(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Xlsx book = new Xlsx(
                            "<c r='A1' t='s'><v>0</v></c>|upper|day",
                            "<c r='A2'><f t='array' ref='A2:A3'>1+2</f><v>3</v></c>|9|<c s='1'><v>45300</v></c>",
                            "5||<c t='b'><v>1</v></c>",
                            "<c><f>SUM(A2:A3)</f><v>8</v></c>")
                    .format("[h]:mm")
                    .insert("<mergeCells><mergeCell ref='B2:B3'/></mergeCells>", "</worksheet>")
                    .with("xl/sharedStrings.xml", "<sst><si><t>lower</t></si></sst>")
                    .with("xl/worksheets/_rels/sheet1.xml.rels", Xlsx.links(Xlsx.link("a", "table", "../t.xml")))
                    .with("xl/t.xml", "<table ref='A1:C4' totalsRowCount='1'/>");
            String part = List.copyOf(book.parts.keySet()).get(random.nextInt(book.parts.size()));
            byte[] xml = mutated(book.parts.get(part).getBytes(StandardCharsets.UTF_8), random);
            return book.with(part, new String(xml, StandardCharsets.UTF_8)).bytes();
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1", " ", "1 ", ",", "1,", ",111", ".111", " 111", "\"", "a", "a ", "(", "[", "\n", "+", "\t"})
    void longRunsAreReadOrRefused(String unit) {
        for (String start : List.of("", "1", "time\n1", "time,note\n1,", "time note\n1 ", "time")) {
            assertThatCode(() -> isRead((start + unit.repeat(70_000) + "x").getBytes(StandardCharsets.UTF_8)))
                    .doesNotThrowAnyException();
        }
    }

    private static void assertReadsBack(RandomFile file, ReadingOptions options) {
        assertThat(Reading.file(file.bytes).read(options).sample().observations())
                .as(file.text)
                .isEqualTo(file.table.units);
    }

    private static void assertReadOrRefused(LongFunction<byte[]> files) {
        int read = 0;
        for (long seed = 0; seed < TRIES; seed++) {
            try {
                read += isRead(files.apply(seed)) ? 1 : 0;
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed, crash);
            }
        }
        assertThat(read).as("mutants that got through to a sample").isBetween(TRIES / 100, TRIES - 1);
    }

    private static boolean isRead(byte[] bytes) {
        try {
            Reading.file(bytes).read();
            return true;
        } catch (InputException refused) {
            assertThat(refused.getMessage()).startsWith("data").hasLineCount(1);
            return false;
        }
    }

    /** Replaces, inserts, deletes and repeats a few runs of bytes. */
    private static byte[] mutated(byte[] bytes, SplittableRandom random) {
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        for (int left = random.nextInt(1, 4); left > 0 && !text.isEmpty(); left--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(1, 12));
            char letter = random.nextBoolean()
                    ? SIGNIFICANT.charAt(random.nextInt(SIGNIFICANT.length()))
                    : (char) random.nextInt(256);
            switch (random.nextInt(5)) {
                case 0 -> text.insert(from, letter);
                case 1 -> text.delete(from, to);
                case 2 -> text.insert(from, text.substring(from, to));
                default -> text.setCharAt(from, letter);
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
