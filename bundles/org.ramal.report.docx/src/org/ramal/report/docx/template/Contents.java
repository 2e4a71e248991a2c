package org.ramal.report.docx.template;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ramal.report.office.Parts;

/** The parts of the new file that stand beside its text, and the lists that declare them. All are named here. */
final class Contents {
    static final String PROPERTIES = "docProps/core.xml";

    private final Map<String, byte[]> parts = new LinkedHashMap<>();
    private final Map<String, StringBuilder> relations = new LinkedHashMap<>();
    private final StringBuilder types = new StringBuilder(Parts.type(Template.MAIN, "wordprocessingml.document.main"));
    private int ids;

    /** Lists a part that the text refers to, and gives the id of its relation. Names are within the folder word. */
    String declare(String kind, String name) {
        types.append(Parts.type("word/" + name, "theme".equals(kind) ? kind : "wordprocessingml." + kind));
        return relate("document.xml", Parts.RELATIONS + "/" + kind, name, false);
    }

    void put(String name, byte[] content) {
        parts.put(name, content);
    }

    /** Adds a picture or a font, and gives its name. */
    String addFile(String folder, String extension, String contentType, byte[] content) {
        String name = folder + "/file" + parts.size() + "." + extension;
        put(name, content);
        types.append("<Override PartName='/word/" + name + "' ContentType='" + contentType + "'/>");
        return name;
    }

    /** Gives the id of the relation. */
    String relate(String from, String type, String target, boolean external) {
        String id = "rId" + ++ids;
        relations
                .computeIfAbsent(from, part -> new StringBuilder())
                .append("<Relationship Id='" + id + "' Type='" + Parts.escaped(type) + "' Target='"
                        + Parts.escaped(target) + (external ? "' TargetMode='External'/>" : "'/>"));
        return id;
    }

    void writeTo(Parts xml) throws IOException {
        xml.begin(Parts.TYPES)
                .raw(Parts.types(types + "<Override PartName='/" + PROPERTIES
                        + "' ContentType='application/vnd.openxmlformats-package.core-properties+xml'/>"));
        xml.begin("_rels/.rels")
                .raw(
                        Parts.relations(
                                Parts.relation("main", "officeDocument", Template.MAIN)
                                        + "<Relationship Id='core' Target='" + PROPERTIES
                                        + "' Type='http://schemas.openxmlformats.org/package/2006/relationships/metadata/core-properties'/>"));
        for (Map.Entry<String, StringBuilder> list : relations.entrySet()) {
            int name = list.getKey().lastIndexOf('/') + 1;
            xml.begin("word/" + list.getKey().substring(0, name) + "_rels/"
                            + list.getKey().substring(name) + ".rels")
                    .raw(Parts.relations(list.getValue().toString()));
        }
        for (Map.Entry<String, byte[]> part : parts.entrySet()) {
            xml.put("word/" + part.getKey(), part.getValue());
        }
    }
}
