package org.ramal.report.docx.template;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.ramal.report.office.Parts;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses, searches and writes Word's XML. Names are matched by their namespace, so prefixes do not matter. */
final class WordXml {
    static final String WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    /** Without a DTD there is no entity, and nothing that could name another file. */
    private static final String NO_DTD = "http://apache.org/xml/features/disallow-doctype-decl";

    private static final String DEPTH = "jdk.xml.maxElementDepth";
    private static final String MOST_DEPTH = "200";

    private WordXml() {}

    static Element parse(byte[] bytes) throws IOException, SAXException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setIgnoringComments(true);
        factory.setAttribute(DEPTH, MOST_DEPTH);
        try {
            factory.setFeature(NO_DTD, true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** For a part that may be too long to hold as a tree. */
    static void scan(byte[] bytes, DefaultHandler handler) throws IOException, SAXException {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        try {
            factory.setFeature(NO_DTD, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(DEPTH, MOST_DEPTH);
            parser.parse(new ByteArrayInputStream(bytes), handler);
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** In UTF-8, whatever it was read from. */
    static byte[] bytes(Element root) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(bytes));
        } catch (TransformerException impossible) {
            throw new IllegalStateException(impossible);
        }
        return bytes.toByteArray();
    }

    /** An element and all within it, in the order of the text. The tree may be changed while the list is read. */
    static List<Element> tree(Element root) {
        List<Element> found = new ArrayList<>();
        collect(root, found);
        return found;
    }

    private static void collect(Element element, List<Element> found) {
        found.add(element);
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                collect(inner, found);
            }
        }
    }

    static boolean is(Node node, String... names) {
        return WORD.equals(node.getNamespaceURI()) && List.of(names).contains(node.getLocalName());
    }

    static List<Element> all(Element root, String... names) {
        return tree(root).stream().filter(element -> is(element, names)).toList();
    }

    static Optional<Element> child(Element parent, String name) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element && is(element, name)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    /** Empty when it is absent. */
    static String attribute(Element element, String name) {
        return element.getAttributeNS(WORD, name);
    }

    static void set(Element element, String attribute, String value) {
        element.setAttributeNS(WORD, "w:" + attribute, value);
    }

    /** A switch that is present is on unless its value says otherwise. */
    static boolean isOn(String value) {
        return value == null || !Set.of("0", "false", "off").contains(value);
    }

    static Element append(Node parent, String name) {
        return (Element) parent.appendChild(parent.getOwnerDocument().createElementNS(WORD, "w:" + name));
    }

    static void setText(Element text, String words) {
        text.setAttributeNS(XMLConstants.XML_NS_URI, "xml:space", "preserve");
        text.setTextContent(Parts.legible(words));
    }

    static void remove(Node node) {
        if (node.getParentNode() != null) {
            node.getParentNode().removeChild(node);
        }
    }

    /** Leaves its content in its place. */
    static void unwrap(Element element) {
        while (element.hasChildNodes()) {
            element.getParentNode().insertBefore(element.getFirstChild(), element);
        }
        remove(element);
    }
}
