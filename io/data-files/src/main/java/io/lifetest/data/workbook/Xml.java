package io.lifetest.data.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Walks the elements of one part by their local names, which the strict and the usual form of xlsx share. */
final class Xml {
    private final XMLStreamReader reader;

    Xml(InputStream in) {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            reader = factory.createXMLStreamReader(in);
        } catch (XMLStreamException malformed) {
            throw Parts.damaged("its XML is malformed");
        }
    }

    /** Moves to the next element of this name, and returns false if there is none. */
    boolean find(String name) {
        while (nextBefore("")) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next element at any depth, and returns false at the end of the named one or of the part. */
    boolean nextBefore(String enclosing) {
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT && name().equals(enclosing)) {
                    return false;
                }
            }
            return false;
        } catch (XMLStreamException malformed) {
            throw Parts.damaged("its XML is malformed");
        }
    }

    String name() {
        return reader.getLocalName();
    }

    /** Returns the attribute, or "" if it is absent. */
    String attribute(String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int otherwise) {
        String text = attribute(attribute);
        return text.isEmpty() ? otherwise : index(text);
    }

    Optional<Boolean> flag(String attribute) {
        String text = attribute(attribute);
        return text.isEmpty() ? Optional.empty() : Optional.of(isTrue(text));
    }

    String text() {
        try {
            return reader.getElementText();
        } catch (XMLStreamException malformed) {
            throw Parts.damaged("its XML is malformed");
        }
    }

    /** Returns the runs of a rich text joined, without the phonetic guides of Japanese. */
    String richText() {
        String enclosing = name();
        StringBuilder text = new StringBuilder();
        while (nextBefore(enclosing)) {
            if (name().equals("t")) {
                text.append(text());
            } else if (name().equals("rPh")) {
                skip();
            }
        }
        return text.toString().replace("_x000D_", "\r").replace("_x000A_", "\n");
    }

    static boolean isTrue(String text) {
        return text.equals("1") || text.equalsIgnoreCase("true");
    }

    static int index(String text) {
        try {
            int index = Integer.parseInt(text.strip());
            if (index >= 0) {
                return index;
            }
        } catch (NumberFormatException notAnIndex) {
            throw Parts.damaged("an index in it is no number");
        }
        throw Parts.damaged("an index in it is negative");
    }

    private void skip() {
        String enclosing = name();
        boolean inside = true;
        while (inside) {
            inside = nextBefore(enclosing);
        }
    }
}
