package org.ramal.report.docx.template;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.document.Document;
import org.w3c.dom.Element;

/** Takes out of a header or footer what belongs to the report that the template once was. */
final class OldReport {
    private static final String[] NOTES_AND_REVISIONS = ("commentRangeStart commentRangeEnd commentReference"
                    + " footnoteReference endnoteReference bookmarkStart bookmarkEnd permStart permEnd del moveFrom"
                    + " moveFromRangeStart moveFromRangeEnd moveToRangeStart moveToRangeEnd pPrChange rPrChange"
                    + " tblPrChange tblPrExChange tblGridChange trPrChange tcPrChange cellIns cellDel numberingChange"
                    + " customXmlPr smartTagPr placeholder")
            .split(" ");

    /** Fields that show a property, a variable or a passage of the old document. */
    private static final Set<String> STORED_FIELDS = Set.of(
            "title",
            "subject",
            "author",
            "keywords",
            "comments",
            "lastsavedby",
            "docproperty",
            "docvariable",
            "info",
            "ref",
            "pageref",
            "noteref");

    /** A field that is being read: its marks and code, and the text that it last showed. */
    private record Field(List<Element> code, List<Element> shown) {}

    private final Document.Cover cover;
    private final String title;
    private final List<String> oldCover;

    /**
     * @param cover the new report's
     * @param oldCover the first paragraphs of the template's text
     */
    OldReport(Document.Cover cover, List<String> oldCover) {
        this.cover = cover;
        this.oldCover = oldCover;
        title = cover.title();
    }

    /** A report of Ramal's repeats its cover's title and warning on every page, as plain text. */
    void renewOwnLines(Element band, String alertStyle) {
        for (Element paragraph : WordXml.all(band, "p")) {
            List<Element> texts = WordXml.all(paragraph, "t");
            String line =
                    String.join("", texts.stream().map(Element::getTextContent).toList());
            int joint = line.lastIndexOf(Template.TITLE_JOINT);
            if (joint >= 0
                    && oldCover.contains(line.substring(0, joint))
                    && oldCover.contains(line.substring(joint + Template.TITLE_JOINT.length()))) {
                show(texts, title + Template.TITLE_JOINT + cover.kind());
            } else if (oldCover.contains(line)
                    && WordXml.all(paragraph, "pStyle").stream()
                            .anyMatch(style -> alertStyle.equals(WordXml.attribute(style, "val")))) {
                show(texts, "");
                // A band or a cell must end in a paragraph.
                if (paragraph.getNextSibling() instanceof Element) {
                    WordXml.remove(paragraph);
                }
            }
        }
    }

    void removeFrom(Element band) {
        for (Element deleted : WordXml.all(band, "del")) {
            if (WordXml.is(deleted.getParentNode(), "trPr")) {
                WordXml.remove(deleted.getParentNode().getParentNode());
            }
        }
        WordXml.all(band, NOTES_AND_REVISIONS).forEach(WordXml::remove);
        WordXml.all(band, "ins", "moveTo", "customXml", "smartTag").forEach(WordXml::unwrap);
        boundControls(band);
        for (Element field : WordXml.all(band, "fldSimple")) {
            if (refresh(WordXml.attribute(field, "instr"), WordXml.all(field, "t"))) {
                WordXml.unwrap(field);
            }
        }
        complexFields(band);
    }

    private void boundControls(Element band) {
        for (Element binding : WordXml.tree(band)) {
            // Word 2013 added a second element of this name, in a namespace of its own.
            if ("dataBinding".equals(binding.getLocalName())
                    && binding.getParentNode().getParentNode() instanceof Element control) {
                String name = WordXml.attribute(binding, "xpath").replaceAll("\\[\\d*]", "");
                property(name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('/')) + 1))
                        .ifPresent(value -> show(WordXml.all(control, "t"), value));
                WordXml.remove(binding);
            }
        }
    }

    private void complexFields(Element band) {
        Deque<Field> open = new ArrayDeque<>();
        for (Element element : WordXml.all(band, "fldChar", "instrText", "t")) {
            String mark = WordXml.attribute(element, "fldCharType");
            if ("begin".equals(mark)) {
                open.push(new Field(new ArrayList<>(), new ArrayList<>()));
            }
            if (open.isEmpty()) {
                continue;
            }
            (WordXml.is(element, "t") ? open.peek().shown() : open.peek().code()).add(element);
            if ("end".equals(mark)) {
                Field field = open.pop();
                String code = String.join(
                        "", field.code().stream().map(Element::getTextContent).toList());
                if (refresh(code, field.shown())) {
                    field.code().forEach(WordXml::remove);
                }
            }
        }
    }

    /** Says whether the field must become plain text, since the new file lacks what it refers to. */
    private boolean refresh(String code, List<Element> shown) {
        String[] words = code.replace('"', ' ').strip().toLowerCase(Locale.ROOT).split("\\s+");
        if (STORED_FIELDS.contains(words[0])) {
            boolean named = Set.of("docproperty", "info").contains(words[0]) && words.length > 1;
            property(words[named ? 1 : 0]).ifPresent(value -> show(shown, value));
            return true;
        }
        if (Set.of("styleref", "filename").contains(words[0])) {
            show(shown, title);
        }
        return false;
    }

    /** What a property reads in the new report. Empty for those that name the office, whose text stays. */
    private Optional<String> property(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.startsWith("company") ? Optional.empty() : Optional.of("title".equals(lower) ? title : "");
    }

    private static void show(List<Element> texts, String value) {
        for (int index = 0; index < texts.size(); index++) {
            WordXml.setText(texts.get(index), index == 0 ? value : "");
        }
    }
}
