package dev.forecheck.tabular.internal.workbook;

import dev.forecheck.tabular.Fault;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an XML part of a workbook as a stream of elements. No DTD is processed, so the part cannot declare entities.
 */
final class XmlReader implements Closeable {
    static final int MAX_TEXT_LENGTH = 1 << 18;
    static final int MAX_ATTRIBUTE_LENGTH = 1000;
    private static final int MAX_EVENT_BYTES = 2_000_000;
    private static final Pattern ESCAPED = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final EventLimitedStream in;
    private final XMLStreamReader events;
    private int depth;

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

    /** Advances to the next start tag, and returns false instead if the element at this depth ends first. */
    boolean nextBelow(int parentDepth) throws XMLStreamException {
        return nextBelow(parentDepth, null);
    }

    /** Advances as {@link #nextBelow(int)} does, and collects the text that it passes. */
    boolean nextBelow(int parentDepth, @Nullable StringBuilder text) throws XMLStreamException {
        while (depth >= parentDepth) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (text != null) {
                appendText(event, text);
            }
        }
        return false;
    }

    /** Advances to the end tag of the current element. */
    void skip() throws XMLStreamException {
        int outside = depth - 1;
        while (depth > outside) {
            next();
        }
    }

    /** Returns the number of open elements, which is 1 at the start tag of the root. */
    int depth() {
        return depth;
    }

    /** Returns whether an attribute of this name, in any namespace, has this value. */
    boolean hasAttribute(String name, String value) {
        for (int i = 0; i < events.getAttributeCount(); i++) {
            if (events.getAttributeLocalName(i).equals(name)
                    && events.getAttributeValue(i).equals(value)) {
                return true;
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
        int outside = depth - 1;
        while (depth > outside) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                boolean start = event == XMLStreamConstants.START_ELEMENT;
                phonetic = at("rPh") ? start : phonetic;
                collecting = start && !phonetic && at("t");
            } else if (collecting) {
                appendText(event, text);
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
        int event = events.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    private void appendText(int event, StringBuilder text) {
        if (event != XMLStreamConstants.COMMENT && events.hasText() && text.length() < MAX_TEXT_LENGTH) {
            text.append(events.getTextCharacters(), events.getTextStart(), events.getTextLength());
        }
    }
}
