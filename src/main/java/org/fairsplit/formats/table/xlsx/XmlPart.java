package org.fairsplit.formats.table.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fairsplit.formats.FormatException;
import org.fairsplit.formats.Limits;
import org.fairsplit.formats.table.MeteredStream;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** One XML file in a workbook, read element by element so that no size or nesting can fill the heap. */
final class XmlPart implements AutoCloseable {
    private static final int LONGEST_TOKEN = 2 << 20;
    private static final int DEEPEST = 100;
    private static final int MOST_NAMES = 2_000;
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final MeteredStream in;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private long tokenStart;
    private int depth;

    XmlPart(ZipFile zip, String name, DoubleConsumer progress) {
        ZipEntry entry = entry(zip, name);
        if (entry == null) {
            throw damaged(new ZipException("no " + name));
        }
        try {
            in = new MeteredStream(zip.getInputStream(entry), entry.getSize(), progress) {
                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    int read = super.read(bytes, offset, length);
                    // The limit was checked against the sizes that the archive states, so a part may not exceed its
                    // size.
                    if (count() > entry.getSize() || count() - tokenStart > LONGEST_TOKEN) {
                        throw new ZipException("more data than stated");
                    }
                    return read;
                }
            };
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            // Given bytes, the parser would print its own complaints about them to standard error.
            xml = factory.createXMLStreamReader(withoutMark(new InputStreamReader(in, UTF_8.newDecoder())));
        } catch (IOException | XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** Some Windows programs name the parts with backslashes. */
    static @Nullable ZipEntry entry(ZipFile zip, String name) {
        ZipEntry entry = zip.getEntry(name);
        return entry != null ? entry : zip.getEntry(name.replace('/', '\\'));
    }

    private static Reader withoutMark(Reader text) throws IOException {
        Reader buffered = new BufferedReader(text);
        buffered.mark(1);
        if (buffered.read() != '\uFEFF') {
            buffered.reset();
        }
        return buffered;
    }

    static FormatException damaged(Exception cause) {
        return new FormatException(Message.of("reading.damagedWorkbook"), cause);
    }

    int depth() {
        return depth;
    }

    /** The name of the next element to start inside the one at this depth, or null when that one ends. */
    @Nullable
    String nextInside(int outer) {
        while (true) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < outer) {
                return null;
            }
        }
    }

    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** The text of the element that has just started, without the pronunciation hints of Japanese cells.
     *
     * @param row for the message of that key; 0 for a text that rows share
     */
    String text(String keyWhenTooLong, int row) {
        StringBuilder text = new StringBuilder();
        int outer = depth;
        boolean wanted = !xml.getLocalName().equals("si") && !xml.getLocalName().equals("is");
        boolean hint = false;
        for (int event = advance(); depth >= outer; event = advance()) {
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                hint ^= xml.getLocalName().equals("rPh");
                wanted = event == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("t");
            } else if (wanted
                    && !hint
                    && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (text.length() > Limits.CELL_CHARACTERS) {
                    throw new FormatException(Message.of(keyWhenTooLong, row, Limits.CELL_CHARACTERS));
                }
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPE.matcher(text)
                        .replaceAll(hit -> Matcher.quoteReplacement("" + (char) Integer.parseInt(hit.group(1), 16)));
    }

    private int advance() {
        try {
            tokenStart = in.count();
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                noteNames();
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                names.add(xml.getPITarget());
            }
            if (depth > DEEPEST || names.size() > MOST_NAMES || event == XMLStreamConstants.DTD) {
                throw new XMLStreamException("not the XML of a workbook");
            }
            return event;
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** The parser keeps every different name in memory, so they are counted against a limit. */
    private void noteNames() {
        names.add(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            names.add(xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            names.add(xml.getNamespacePrefix(i) + " " + xml.getNamespaceURI(i));
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw damaged(e);
        }
    }
}
