package io.lifetest.data.workbook;

import io.lifetest.api.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The zip file that holds a workbook's parts, checked for size and damage before any is read. */
final class Parts implements Closeable {
    /** A full sheet of a million rows and a few columns unpacks to about 200 MB. */
    private static final long MOST_BYTES = 500L << 20;

    /** Texts are held in memory, unlike rows. */
    private static final long MOST_TEXT_BYTES = 100L << 20;

    private static final String MERGE = "mergeCell";

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<ZipEntry> withMerges = new HashSet<>();

    /** A reference from one part to another, whose kind is the last word of its type. */
    record Link(String id, String kind, String target) {}

    Parts(Path file) throws IOException {
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException unreadable) {
            throw damaged("it is cut short, or no whole zip file");
        }
    }

    static InputException damaged(String reason) {
        return new InputException("The workbook is damaged (" + reason
                + "); open it in a spreadsheet, and save it again as xlsx or CSV.");
    }

    /** Unpacks every part once, since the sizes that a zip declares can be false and ZipFile ignores its checksums. */
    void verify() throws IOException {
        long left = MOST_BYTES;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = entry.getName().replace('\\', '/').replaceFirst("^/", "");
            left -= verify(entry, name.contains("worksheets/") ? left : Math.min(left, MOST_TEXT_BYTES));
            entries.put(name, entry);
        }
    }

    Set<String> names() {
        return entries.keySet();
    }

    Xml open(String name) throws IOException {
        return new Xml(zip.getInputStream(entry(name)));
    }

    /** Merged ranges are listed after the rows, so this spares most sheets a second parse. */
    boolean mayHaveMerges(String name) {
        return withMerges.contains(entry(name));
    }

    /** Returns the links from a part, or with "" those of the package. */
    List<Link> links(String name) throws IOException {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + name.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (entries.containsKey(list)) {
            for (Xml xml = open(list); xml.find("Relationship"); ) {
                String type = xml.attribute("Type");
                links.add(new Link(
                        xml.attribute("Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        resolve(folder, xml.attribute("Target"))));
            }
        }
        return links;
    }

    /** Returns the parts of one kind that a part links to. Some writers link to styles or texts that they leave out. */
    List<String> linked(String name, String kind) throws IOException {
        return links(name).stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::target)
                .filter(entries::containsKey)
                .toList();
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = entries.get(name);
        if (entry == null) {
            throw damaged("a part of it is missing");
        }
        return entry;
    }

    private long verify(ZipEntry entry, long allowed) throws IOException {
        CRC32 checksum = new CRC32();
        long size = 0;
        String tail = "";
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] block = new byte[1 << 16];
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                size += count;
                if (Math.max(size, entry.getSize()) > allowed) {
                    throw new InputException(
                            "The workbook unpacks to over 500 MB, or its texts to over 100 MB; save the sheet as CSV.");
                }
                checksum.update(block, 0, count);
                String text = tail + new String(block, 0, count, StandardCharsets.ISO_8859_1);
                // In UTF-16 the word would not be found.
                if (text.contains(MERGE) || text.indexOf('\0') >= 0) {
                    withMerges.add(entry);
                }
                tail = text.substring(Math.max(0, text.length() - MERGE.length()));
            }
        } catch (IOException unreadable) {
            throw damaged("a part of it cannot be unpacked");
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw damaged("a checksum does not match");
        }
        return size;
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
