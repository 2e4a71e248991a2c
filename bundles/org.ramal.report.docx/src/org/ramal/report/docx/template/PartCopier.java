package org.ramal.report.docx.template;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.ramal.report.docx.template.WordPackage.Relation;
import org.ramal.report.office.Parts;
import org.ramal.text.UserException;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Copies a template's part with the pictures, fonts and links that it uses, and with nothing else that it lists. */
final class PartCopier {
    private static final String OLD_DRAWINGS = "urn:schemas-microsoft-com:office:office";
    private static final Set<String> FILES = Set.of("image", "hdphoto", "font");
    private static final Set<String> LINKS = Set.of("image", "hyperlink");

    private final WordPackage file;
    private final Contents contents;
    private final Map<String, String> copied = new HashMap<>();

    PartCopier(WordPackage file, Contents contents) {
        this.file = file;
        this.contents = contents;
    }

    /** Gives the id by which the text refers to the copy. */
    String copy(String part, Element root, String kind, String name) throws UserException {
        for (Element element : WordXml.tree(root)) {
            NamedNodeMap attributes = element.getAttributes();
            for (int index = 0; index < attributes.getLength(); index++) {
                Attr attribute = (Attr) attributes.item(index);
                if (isReference(attribute) && isWithin(element, root)) {
                    follow(part, attribute, name);
                }
            }
        }
        contents.put(name, WordXml.bytes(root));
        return contents.declare(kind, name);
    }

    private static boolean isReference(Attr attribute) {
        return !attribute.getValue().isEmpty()
                && (Parts.RELATIONS.equals(attribute.getNamespaceURI())
                        || OLD_DRAWINGS.equals(attribute.getNamespaceURI())
                                && "relid".equals(attribute.getLocalName()));
    }

    private static boolean isWithin(Node node, Element root) {
        return node != null && (node == root || isWithin(node.getParentNode(), root));
    }

    private void follow(String part, Attr reference, String name) throws UserException {
        Relation relation = file.relations(part).get(reference.getValue());
        if (relation == null) {
            throw file.damaged(part, null);
        }
        if (relation.external() && LINKS.contains(relation.kind())) {
            reference.setValue(contents.relate(name, relation.type(), relation.target(), true));
        } else if (!relation.external() && FILES.contains(relation.kind())) {
            String up = name.contains("/") ? "../" : "";
            reference.setValue(contents.relate(name, relation.type(), up + copyFile(relation), false));
        } else {
            leaveOut(reference.getOwnerElement());
        }
    }

    private String copyFile(Relation relation) throws UserException {
        String part = relation.target();
        if (!copied.containsKey(part)) {
            byte[] content = file.bytes(part);
            String extension = WordPackage.extension(part);
            copied.put(
                    part,
                    contents.addFile(
                            "font".equals(relation.kind()) ? "fonts" : "media",
                            extension.matches("[a-z0-9]{1,5}") ? extension : "bin",
                            file.contentType(part),
                            content));
        }
        return copied.get(part);
    }

    /** A chart goes with its frame. An embedded object leaves its picture, which stands beside it. */
    private static void leaveOut(Element element) {
        Node frame = element;
        if (element.getParentNode() != null
                && "graphicData".equals(element.getParentNode().getLocalName())) {
            while (frame != null && !WordXml.is(frame, "drawing")) {
                frame = frame.getParentNode();
            }
        }
        if (WordXml.is(element, "hyperlink")) {
            WordXml.unwrap(element);
        } else {
            WordXml.remove(frame == null ? element : frame);
        }
    }
}
