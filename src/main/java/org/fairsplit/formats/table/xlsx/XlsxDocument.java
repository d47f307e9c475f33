package org.fairsplit.formats.table.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.table.Document;
import org.fairsplit.formats.table.Rows;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** An XLSX workbook. It is streamed here, because the libraries' readers keep all its texts on the heap and set no limits. */
public final class XlsxDocument implements Document {
    private static final int MOST_SHEETS = 200;

    private record Link(String type, String part) {}

    private final ZipFile zip;
    private final Map<String, String> partBySheet = new LinkedHashMap<>();
    private SharedStrings strings = SharedStrings.NONE;

    private NumberFormats formats = new NumberFormats(false);
    private String mergesOf = "";
    private List<MergedCells.Range> merges = List.of();

    private XlsxDocument(ZipFile zip) {
        this.zip = zip;
    }

    public static XlsxDocument open(Path file) {
        try {
            XlsxDocument document = new XlsxDocument(new ZipFile(file.toFile(), ISO_8859_1));
            try {
                document.load();
                return document;
            } catch (IOException | RuntimeException e) {
                document.close();
                throw e;
            }
        } catch (IOException e) {
            throw XmlPart.damaged(e);
        }
    }

    private void load() throws IOException {
        if (zip.stream()
                        .mapToDouble(entry -> Math.abs((double) entry.getSize()))
                        .sum()
                > Limits.UNZIPPED_BYTES) {
            throw new FormatException(Message.of("fileLimit.unzipped", Limits.UNZIPPED_BYTES >> 20));
        }
        String workbook = XmlPart.entry(zip, "_rels/.rels") == null ? null : partOfType(links(""), "/officeDocument");
        if (workbook == null || !workbook.endsWith(".xml") || workbook.startsWith("word/")) {
            throw new FormatException(Message.of("reading.otherArchive"));
        }
        Map<String, Link> links = links(workbook);
        try (XmlPart xml = new XmlPart(zip, workbook, SILENT)) {
            for (String element; (element = xml.nextInside(0)) != null; ) {
                if (element.equals("workbookPr")) {
                    formats = new NumberFormats(xml.isSet("date1904"));
                }
                Link link = element.equals("sheet") ? links.remove(xml.attribute("id")) : null;
                if (link != null
                        && link.type().endsWith("/worksheet")
                        && !xml.attribute("state").endsWith("idden")
                        && !partBySheet.containsValue(link.part())) {
                    partBySheet.put(shortened(xml.attribute("name")).strip(), link.part());
                }
            }
        }
        if (partBySheet.isEmpty()) {
            throw new FormatException(Message.of("reading.noVisibleSheet"));
        }
        if (partBySheet.size() > MOST_SHEETS) {
            throw new FormatException(Message.of("fileLimit.sheets", MOST_SHEETS));
        }
        String styles = partOfType(links, "/styles");
        if (styles != null && XmlPart.entry(zip, styles) != null) {
            formats.read(new XmlPart(zip, styles, SILENT));
        }
        String texts = partOfType(links, "/sharedStrings");
        if (texts != null && XmlPart.entry(zip, texts) != null) {
            strings = SharedStrings.read(new XmlPart(zip, texts, SILENT));
        }
    }

    /** The parts that a part refers to, by the id of the reference. */
    private Map<String, Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        try (XmlPart xml = new XmlPart(zip, folder + "_rels/" + part.substring(folder.length()) + ".rels", SILENT)) {
            while (links.size() < 10 * MOST_SHEETS && xml.nextInside(0) != null) {
                String target = shortened(xml.attribute("Target")).replace('\\', '/');
                links.put(
                        shortened(xml.attribute("Id")),
                        new Link(
                                shortened(xml.attribute("Type")),
                                target.startsWith("/") ? target.substring(1) : folder + target));
            }
        }
        return links;
    }

    private static String shortened(String attribute) {
        return attribute.substring(0, Math.min(attribute.length(), 300));
    }

    private static @Nullable String partOfType(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::part)
                .findFirst()
                .orElse(null);
    }

    @Override
    public List<String> sheets() {
        return List.copyOf(partBySheet.keySet());
    }

    @Override
    public Rows rows(String sheet, DoubleConsumer progress) {
        String part = Objects.requireNonNull(partBySheet.get(sheet));
        ZipEntry entry = XmlPart.entry(zip, part);
        if (entry != null && !part.equals(mergesOf)) {
            merges = MergedCells.read(zip, entry);
            mergesOf = part;
        }
        return new XlsxRows(new XmlPart(zip, part, progress), strings, formats, new MergedCells(merges));
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw Document.unreadable(e);
        }
    }
}
