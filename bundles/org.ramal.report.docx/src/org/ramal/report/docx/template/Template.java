package org.ramal.report.docx.template;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ramal.core.document.Document;
import org.ramal.core.result.Picture;
import org.ramal.report.office.Parts;
import org.ramal.text.Languages;
import org.ramal.text.UserException;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/**
 * The Word file that a report is poured into. It starts empty, and takes from the office's file only the styles, theme,
 * fonts, margins, headers and footers: that file is often the last client's report.
 */
public final class Template {
    public static final String MAIN = "word/document.xml";

    /** Between the title and the kind of report, in the header that Ramal writes. */
    public static final String TITLE_JOINT = " · ";

    private static final String EVEN_PAGES = "evenAndOddHeaders";

    /** The settings that carry over, in the order in which Word wants them. */
    private static final List<String> SWITCHES = List.of("embedTrueTypeFonts", "mirrorMargins", EVEN_PAGES);

    /** In twips. A wider margin would leave no room for the tables. */
    private static final int WIDEST_MARGIN = 4000;

    private final Contents contents = new Contents();
    private final Map<String, String> styleIds = new HashMap<>();
    private final Map<String, Integer> margins = new HashMap<>();
    private final Map<Band, String> bandIds = new LinkedHashMap<>();
    private final List<String> switches = new ArrayList<>();
    private boolean titlePage;
    private boolean hasLetterhead;
    private int drawings;

    private final Document report;

    private Template(Document report) {
        this.report = report;
    }

    public static Template of(Document document) throws IOException, UserException {
        Template template = new Template(document);
        if (document.template().isPresent()) {
            try (WordPackage file = new WordPackage(document.template().get())) {
                template.read(file, document);
            }
        } else {
            template.useOwnStyles();
        }
        return template;
    }

    private static byte[] ownStyles() throws IOException {
        try (InputStream stream = Template.class.getResourceAsStream("styles.xml")) {
            return stream.readAllBytes();
        }
    }

    private void useOwnStyles() throws IOException {
        try {
            Element styles = WordXml.parse(ownStyles());
            Styles.setLanguage(styles, language());
            contents.put("styles.xml", WordXml.bytes(styles));
        } catch (SAXException impossible) {
            throw new IllegalStateException(impossible);
        }
        contents.declare("styles", "styles.xml");
    }

    private void read(WordPackage file, Document document) throws IOException, UserException {
        String main = file.open();
        List<Sections.Section> sections = Sections.of(file, main);
        readSettings(file, main);
        Letterhead letterhead = new Letterhead(file, main, sections, hasEvenPages());
        margins.putAll(letterhead.margins());
        titlePage = letterhead.hasTitlePage();
        hasLetterhead = !letterhead.parts().isEmpty();

        PartCopier copier = new PartCopier(file, contents);
        List<Element> numbered = new ArrayList<>();
        Optional<String> styles = file.related(main, "styles");
        if (styles.isPresent()) {
            Element theirs = file.xml(styles.get(), "styles");
            try {
                styleIds.putAll(Styles.merge(WordXml.parse(ownStyles()), theirs));
            } catch (SAXException impossible) {
                throw new IllegalStateException(impossible);
            }
            Styles.setLanguage(theirs, language());
            copier.copy(styles.get(), theirs, "styles", "styles.xml");
            numbered.add(theirs);
        } else {
            useOwnStyles();
        }
        OldReport old = new OldReport(
                document.cover(),
                sections.get(0).opening.stream().map(StringBuilder::toString).toList());
        for (Map.Entry<Band, String> part : letterhead.parts().entrySet()) {
            Band band = part.getKey();
            Element root = file.xml(part.getValue(), band.root());
            old.removeFrom(root);
            old.renewOwnLines(root, styleIds.getOrDefault("Alert", "Alert"));
            WordXml.tree(root).stream()
                    .filter(element -> "docPr".equals(element.getLocalName()))
                    .forEach(drawing -> drawing.setAttribute("id", String.valueOf(nextDrawing())));
            if (Band.FOOTER.equals(band.kind()) && letterhead.parts().containsKey(Band.header(band.pages()))) {
                warn(root, document.cover().alert());
            }
            bandIds.put(band, copier.copy(part.getValue(), root, band.kind(), name(band)));
            numbered.add(root);
        }
        copyDefinitions(file, main, copier, numbered);
    }

    private void readSettings(WordPackage file, String main) throws UserException {
        Optional<String> part = file.related(main, "settings");
        if (part.isPresent()) {
            Element settings = file.xml(part.get(), "settings");
            SWITCHES.stream()
                    .filter(name -> WordXml.child(settings, name)
                            .filter(setting -> WordXml.isOn(WordXml.attribute(setting, "val")))
                            .isPresent())
                    .forEach(switches::add);
        }
    }

    /** The numbering, theme and fonts that styles and bands refer to. */
    private static void copyDefinitions(WordPackage file, String main, PartCopier copier, List<Element> numbered)
            throws UserException {
        Optional<String> numbering = file.related(main, "numbering");
        if (numbering.isPresent()) {
            Element root = file.xml(numbering.get(), "numbering");
            if (Styles.pruneNumbering(root, numbered)) {
                copier.copy(numbering.get(), root, "numbering", "numbering.xml");
            }
        }
        Optional<String> theme = file.related(main, "theme");
        if (theme.isPresent()) {
            copier.copy(theme.get(), file.xml(theme.get(), "theme"), "theme", "theme/theme1.xml");
        }
        Optional<String> fonts = file.related(main, "fontTable");
        if (fonts.isPresent()) {
            Element root = file.xml(fonts.get(), "fonts");
            // Such a font has only the letters of the old text.
            WordXml.tree(root).stream()
                    .filter(font -> font.hasAttributeNS(WordXml.WORD, "subsetted")
                            && WordXml.isOn(WordXml.attribute(font, "subsetted")))
                    .forEach(WordXml::remove);
            copier.copy(fonts.get(), root, "fontTable", "fontTable.xml");
        }
    }

    /** Under an office's header, its footer starts with the warning that must be on every page. */
    private void warn(Element footer, String alert) {
        if (!alert.isEmpty()) {
            Element paragraph = WordXml.append(footer, "p");
            WordXml.set(
                    WordXml.append(WordXml.append(paragraph, "pPr"), "pStyle"),
                    "val",
                    styleIds.getOrDefault("Alert", "Alert"));
            WordXml.setText(WordXml.append(WordXml.append(paragraph, "r"), "t"), alert);
            if (footer.getFirstChild() != paragraph) {
                footer.insertBefore(paragraph, footer.getFirstChild());
            }
        }
    }

    /** With its country, by which Word chooses a dictionary. */
    private String language() {
        return Languages.isPortuguese(report.locale()) ? "pt-BR" : "en-GB";
    }

    private static String name(Band band) {
        return band.kind() + "-" + band.pages() + ".xml";
    }

    public boolean has(Band band) {
        return bandIds.containsKey(band);
    }

    /** Lists a header or footer that the report writes itself, and gives the name of its part. */
    public String declare(Band band) {
        if (bandIds.keySet().stream().noneMatch(other -> other.kind().equals(band.kind()))) {
            // LibreOffice puts a band that it lacks at the paper's very edge.
            margins.remove(band.kind(), 0);
        }
        bandIds.put(band, contents.declare(band.kind(), name(band)));
        return "word/" + name(band);
    }

    /** To all the headers and footers, for a section's properties. */
    public String references() {
        return bandIds.entrySet().stream()
                .map(band -> "<w:" + band.getKey().kind() + "Reference w:type='"
                        + band.getKey().pages() + "' r:id='" + band.getValue() + "'/>")
                .collect(Collectors.joining());
    }

    /** Adds a picture's file, and gives the id of its relation. */
    public String add(Picture picture) {
        String name = contents.addFile("media", picture.format(), "image/" + picture.format(), picture.file());
        return contents.relate("document.xml", Parts.RELATIONS + "/image", name, false);
    }

    /** An id that no other drawing has, in the text or in the letterhead. */
    public int nextDrawing() {
        return ++drawings;
    }

    /** The id that one of our styles has in this file, ready for an attribute. */
    public String style(String own) {
        return styleIds.containsKey(own) ? Parts.escaped(styleIds.get(own)) : own;
    }

    public boolean hasLetterhead() {
        return hasLetterhead;
    }

    public boolean hasTitlePage() {
        return titlePage;
    }

    public boolean hasEvenPages() {
        return switches.contains(EVEN_PAGES);
    }

    /** A margin in twips, such as {@code left}. A negative top or bottom is one that a tall band does not push. */
    public int margin(String side, int usual) {
        long gutter = "left".equals(side) ? margins.getOrDefault("gutter", 0) : 0;
        int least = "top".equals(side) || "bottom".equals(side) ? -WIDEST_MARGIN : 0;
        return (int) Math.max(least, Math.min(WIDEST_MARGIN, margins.getOrDefault(side, usual) + gutter));
    }

    /** Writes all but the text and the bands that the report makes. */
    public void writeTo(Parts xml) throws IOException {
        contents.declare("settings", "settings.xml");
        xml.begin("word/settings.xml").raw("<w:settings xmlns:w='" + WordXml.WORD + "'>");
        switches.forEach(name -> xml.raw("<w:" + name + "/>"));
        // The contents' page numbers were measured in Ramal's styles. In an office's, only Word can tell them.
        xml.raw(report.template().isPresent() ? "<w:updateFields w:val='true'/>" : "")
                .raw("<w:compat><w:compatSetting w:name='compatibilityMode'"
                        + " w:uri='http://schemas.microsoft.com/office/word' w:val='15'/></w:compat>"
                        + "<w:themeFontLang w:val='" + language() + "'/></w:settings>");
        xml.begin(Contents.PROPERTIES)
                .raw(
                        "<cp:coreProperties xmlns:dc='http://purl.org/dc/elements/1.1/'"
                            + " xmlns:cp='http://schemas.openxmlformats.org/package/2006/metadata/core-properties'><dc:title>")
                .text(report.cover().title())
                .raw("</dc:title><dc:language>" + language() + "</dc:language></cp:coreProperties>");
        contents.writeTo(xml);
    }
}
