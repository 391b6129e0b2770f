package io.flowshop.tables.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks a workbook's XML by local names, so that its transitional and strict dialects read alike. No DTD is followed. */
final class Xml implements AutoCloseable {
    /** How a workbook spells a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader reader;

    Xml(InputStream in) throws IOException {
        this.in = in;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD the only entities are those such as &amp;, of which newer JDKs allow too few for a long table.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        try {
            reader = factory.createXMLStreamReader(in);
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Moves to the next element, at any depth. False at the end of the enclosing element of this name, or of the part. */
    boolean nextWithin(String enclosing) throws IOException {
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT && is(enclosing)) {
                    return false;
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    /** Moves to the next element of this name within the enclosing one. */
    boolean next(String name, String enclosing) throws IOException {
        while (nextWithin(enclosing)) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Empty if the element has no such attribute. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    boolean isSet(String attribute) {
        return Set.of("1", "true").contains(attribute(attribute));
    }

    String text() throws IOException {
        try {
            String text = reader.getElementText();
            return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(Xml::unescaped) : text;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static String unescaped(MatchResult escape) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    /** The runs of a formatted text, joined, without the guides to their pronunciation. */
    String richText() throws IOException {
        String enclosing = reader.getLocalName();
        var text = new StringBuilder();
        while (nextWithin(enclosing)) {
            if (is("t")) {
                text.append(text());
            } else if (is("rPh")) {
                next("", "rPh");
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
