package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Reads an XML part of a workbook as a stream of elements. No DTD is processed, so the part cannot declare entities.
 */
final class XmlReader implements AutoCloseable {
    private static final int MAX_TEXT_LENGTH = 1 << 18;
    private static final int MAX_ATTRIBUTE_LENGTH = 1000;
    private static final int MAX_EVENT_BYTES = 2_000_000;
    private static final Pattern ESCAPED = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final EventLimitedStream in;
    private final XMLStreamReader events;

    /**
     * Limits the bytes that the XML parser may read for one event, because it buffers a whole tag or comment, however
     * long that is.
     */
    private static final class EventLimitedStream extends ProxyInputStream {
        private long bytesSinceLastEvent;

        EventLimitedStream(InputStream in) {
            super(in);
        }

        @Override
        protected void afterRead(int count) throws IOException {
            bytesSinceLastEvent += count;
            if (bytesSinceLastEvent > MAX_EVENT_BYTES) {
                throw new IOException("A tag or a comment is too long");
            }
        }
    }

    XmlReader(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The entity size limits are lifted, because newer JDKs count each &amp; of a large sheet against them.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "100");
        this.in = new EventLimitedStream(in);
        this.events = factory.createXMLStreamReader(this.in);
    }

    /**
     * Advances to the next start tag, and returns false instead if the named parent element or the document ends first.
     */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (events.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && at(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean at(String name) {
        return events.getLocalName().equals(name);
    }

    String attribute(String name, String defaultValue) {
        String value = events.getAttributeValue(null, name);
        return value == null || value.isEmpty() ? defaultValue : Fault.shortened(value, MAX_ATTRIBUTE_LENGTH);
    }

    /**
     * Reads the text of the current element, without Japanese phonetic guides. A huge text is truncated, but only far
     * beyond the maximum length of a cell, so that it is still refused as too long.
     */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean collecting = at("v");
        boolean phonetic = false;
        int depth = 1;
        while (depth > 0) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                boolean start = event == XMLStreamConstants.START_ELEMENT;
                depth += start ? 1 : -1;
                phonetic = at("rPh") ? start : phonetic;
                collecting = start && !phonetic && at("t");
            } else if (collecting
                    && event != XMLStreamConstants.COMMENT
                    && events.hasText()
                    && text.length() < MAX_TEXT_LENGTH) {
                text.append(events.getTextCharacters(), events.getTextStart(), events.getTextLength());
            }
        }
        return text.indexOf("_x") < 0
                ? text.toString()
                : ESCAPED.matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private int next() throws XMLStreamException {
        in.bytesSinceLastEvent = 0;
        return events.next();
    }
}
