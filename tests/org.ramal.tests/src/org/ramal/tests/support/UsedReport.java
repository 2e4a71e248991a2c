package org.ramal.tests.support;

import java.io.IOException;
import java.nio.file.Path;

/** Builds the last client's report, which an office gives as its template. All that is that client's says OLD. */
public final class UsedReport {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.";
    private static final String NAMESPACES =
            " xmlns:w='" + SCHEMAS + "wordprocessingml/2006/main' xmlns:r='" + RELATIONS
                    + "' xmlns:wp='" + SCHEMAS + "drawingml/2006/wordprocessingDrawing' xmlns:a='" + SCHEMAS
                    + "drawingml/2006/main' xmlns:pic='" + SCHEMAS + "drawingml/2006/picture'";

    /** The picture that the part's relation {@code picture} names. */
    public static final String PICTURE = "<w:p><w:r><w:drawing><wp:inline><wp:extent cx='900000' cy='300000'/>"
            + "<wp:docPr id='1' name='Imagem'/><a:graphic><a:graphicData uri='" + SCHEMAS + "drawingml/2006/picture'>"
            + "<pic:pic><pic:nvPicPr><pic:cNvPr id='0' name='Imagem'/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>"
            + "<a:blip r:embed='picture'/></pic:blipFill><pic:spPr><a:prstGeom prst='rect'/></pic:spPr></pic:pic>"
            + "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>";

    private final OfficeFile file = new OfficeFile();
    private final StringBuilder types = new StringBuilder();
    private final StringBuilder relations = new StringBuilder(relation("picture", "image", "media/photo.png"));
    private final StringBuilder body = new StringBuilder(line("OLD TEXT") + PICTURE);
    private String main = "word/document.xml";
    private String mainType = "document";
    private String settings = "";

    public UsedReport() throws IOException {
        file.put("word/media/logo.png", Documents.picture(30, 10).file()).put("word/media/photo.png", "OLD PHOTO");
        part(
                "styles",
                "styles",
                "styles",
                "<w:style w:type='paragraph' w:styleId='Sumrio'><w:name w:val='TOC Heading'/></w:style><w:style"
                        + " w:type='paragraph' w:styleId='Ttulo1'><w:name w:val='heading 1'/><w:pPr><w:numPr><w:numId"
                        + " w:val='7'/></w:numPr></w:pPr><w:rPr><w:color w:val='AB12CD'/></w:rPr></w:style>");
        part("numbering", "numbering", "numbering", list(7, "Cap. %1") + list(8, "OLD LIST") + numbers(7) + numbers(8));
        part("comments", "comments", "comments", "<w:comment w:id='0' w:author='OLD'>" + line("OLD") + "</w:comment>");
        part("footnotes", "footnotes", "footnotes", "<w:footnote w:id='1'>" + line("OLD NOTE") + "</w:footnote>");
        relations.append(relation("data", "customXml", "/customXml/item1.xml"));
        file.put("customXml/item1.xml", "<client>OLD</client>").put("docProps/custom.xml", "<client>OLD</client>");
    }

    public static String line(String text) {
        return "<w:p><w:r><w:t>" + text + "</w:t></w:r></w:p>";
    }

    private static String list(int id, String label) {
        return "<w:abstractNum w:abstractNumId='" + id + "'><w:lvl w:ilvl='0'><w:lvlText w:val='" + label
                + "'/></w:lvl></w:abstractNum>";
    }

    private static String numbers(int id) {
        return "<w:num w:numId='" + id + "'><w:abstractNumId w:val='" + id + "'/></w:num>";
    }

    private static String relation(String id, String kind, String target) {
        return "<Relationship Id='" + id + "' Type='" + RELATIONS + "/" + kind + "' Target='" + target + "'/>";
    }

    private void relate(String part, String list) {
        file.put(
                part.replaceFirst("([^/]*)$", "_rels/$1.rels"),
                "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>" + list + "</Relationships>");
    }

    private void part(String name, String kind, String root, String content) {
        file.put("word/" + name + ".xml", "<w:" + root + NAMESPACES + ">" + content + "</w:" + root + ">");
        types.append("<Override PartName='/word/" + name + ".xml' ContentType='" + TYPE + kind + "+xml'/>");
        relations.append(relation(name, kind, "/word/" + name + ".xml"));
    }

    /** Adds a header or a footer for some pages, such as {@code first}, and gives a section's reference to it. */
    public String band(String kind, String pages, String content) {
        String name = "band" + file.names().size();
        part(name, kind, "header".equals(kind) ? "hdr" : "ftr", content);
        relate(
                "word/" + name + ".xml",
                relation("picture", "image", "media/logo.png") + relation("unused", "image", "media/photo.png"));
        return "<w:" + kind + "Reference w:type='" + pages + "' r:id='" + name + "'/>";
    }

    /** Ends a section that is not the last. */
    public UsedReport section(String properties) {
        body.append("<w:p><w:pPr><w:sectPr>" + properties + "</w:sectPr></w:pPr></w:p>"
                + line("OLD TEXT").repeat(5));
        return this;
    }

    public UsedReport settings(String content) {
        settings = content;
        return this;
    }

    /** @param type {@code document}, or {@code template} in a .dotx */
    public UsedReport main(String part, String type) {
        main = part;
        mainType = type;
        return this;
    }

    /** @param last the properties of the last section */
    public Path save(Path target, String last) throws IOException {
        part(
                "settings",
                "settings",
                "settings",
                settings + "<w:docVars><w:docVar w:name='client' w:val='OLD'/></w:docVars>");
        file.put(
                main,
                "<w:document" + NAMESPACES + "><w:body>" + body + "<w:sectPr>" + last
                        + "</w:sectPr></w:body></w:document>");
        file.put("docProps/app.xml", "<Properties><Manager>OLD</Manager></Properties>");
        relate(main, relations.toString());
        file.put(
                "_rels/.rels",
                "<Relationships xmlns='" + SCHEMAS + "package/2006/relationships'>"
                        + relation("main", "officeDocument", main)
                        + relation("app", "extended-properties", "docProps/app.xml")
                        + relation("custom", "custom-properties", "docProps/custom.xml") + "</Relationships>");
        return file.put(
                        "[Content_Types].xml",
                        "<Types xmlns='" + SCHEMAS + "package/2006/content-types'>"
                                + "<Default Extension='png' ContentType='image/png'/><Override PartName='/" + main
                                + "' ContentType='" + TYPE + mainType + ".main+xml'/>" + types + "</Types>")
                .save(target);
    }
}
