package org.ramal.report.docx;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.ramal.core.document.Document;
import org.ramal.core.document.ReportFormat;
import org.ramal.core.result.Block;
import org.ramal.core.result.Drawing;
import org.ramal.core.result.Heading;
import org.ramal.core.result.Table;
import org.ramal.report.docx.template.Band;
import org.ramal.report.docx.template.Template;
import org.ramal.report.office.Parts;
import org.ramal.text.UserException;

/** The memorial as a Word document. */
public final class WordReport implements ReportFormat {
    private static final String WORD = " xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'";
    private static final String OTHERS =
            " xmlns:r='" + Parts.RELATIONS + "' xmlns:m='http://schemas.openxmlformats.org/officeDocument/2006/math'"
                    + " xmlns:a='http://schemas.openxmlformats.org/drawingml/2006/main'"
                    + " xmlns:wp='http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing'"
                    + " xmlns:pic='http://schemas.openxmlformats.org/drawingml/2006/picture'"
                    + " xmlns:wpg='http://schemas.microsoft.com/office/word/2010/wordprocessingGroup'"
                    + " xmlns:wps='http://schemas.microsoft.com/office/word/2010/wordprocessingShape'";

    @Override
    public void write(Document document, OutputStream stream) throws IOException, UserException {
        Template template = Template.of(document);
        try {
            Parts xml = new Parts(stream);
            WordBlocks blocks = new WordBlocks(xml, document, template);
            bands(xml, blocks, document, template, Band.USUAL);
            if (template.hasEvenPages()) {
                bands(xml, blocks, document, template, Band.EVEN);
            }
            xml.begin(Template.MAIN).raw("<w:document" + WORD + OTHERS + "><w:body>");
            front(xml, blocks, document);
            body(blocks, document.blocks());
            blocks.line("Signature", "");
            blocks.line("Signature", "");
            blocks.line("Signature", document.cover().signature().isEmpty() ? "" : "_".repeat(50));
            document.cover().signature().forEach(line -> blocks.line("Signature", line));
            xml.raw(blocks.section() + "</w:body></w:document>");
            template.writeTo(xml);
            xml.finish();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** Writes the header and footer that the template lacks. One of the two has the warning that must be on every page. */
    private static void bands(Parts xml, WordBlocks blocks, Document document, Template template, String pages)
            throws IOException {
        String alert = document.cover().alert();
        boolean letterhead = template.has(Band.header(pages));
        if (!letterhead) {
            xml.begin(template.declare(Band.header(pages))).raw("<w:hdr" + WORD + ">");
            blocks.line(
                    "Header",
                    document.cover().title()
                            + Template.TITLE_JOINT
                            + document.cover().kind());
            if (!alert.isEmpty()) {
                blocks.line("Alert", alert);
            }
            xml.raw("</w:hdr>");
        }
        if (!template.has(Band.footer(pages))) {
            xml.begin(template.declare(Band.footer(pages))).raw("<w:ftr" + WORD + ">");
            if (letterhead && !alert.isEmpty()) {
                blocks.line("Alert", alert);
            }
            blocks.open("Footer");
            blocks.run(document.pageLabel() + " ", "");
            xml.raw("<w:fldSimple w:instr='PAGE'><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:ftr>");
        }
    }

    private static void front(Parts xml, WordBlocks blocks, Document document) {
        document.cover().logo().ifPresent(logo -> blocks.picture(logo, 200, 80));
        blocks.line("Subtitle", document.cover().kind());
        if (!document.cover().alert().isEmpty()) {
            blocks.line("Alert", document.cover().alert());
        }
        blocks.line("Title", document.cover().title());
        for (Document.Entry entry : document.cover().entries()) {
            blocks.open("Normal");
            blocks.run(entry.label() + ": ", "<w:b/>");
            blocks.run(entry.value(), "");
            xml.raw("</w:p>");
        }
        blocks.line("TOCHeading", document.contentsLabel());
        String start =
                "<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText xml:space='preserve'> TOC \\o \"1-2\""
                        + " \\h </w:instrText></w:r><w:r><w:fldChar w:fldCharType='separate'/></w:r>";
        List<Heading> headings = document.headings();
        for (int index = 0; index < headings.size(); index++) {
            if (headings.get(index).level() <= 2) {
                blocks.open("TOC" + headings.get(index).level());
                xml.raw(start + "<w:hyperlink w:anchor='_Toc" + index + "'>");
                blocks.run(headings.get(index).text().in(document.locale()), "");
                xml.raw("</w:hyperlink></w:p>");
                start = "";
            }
        }
        xml.raw("<w:p>" + start + "<w:r><w:fldChar w:fldCharType='end'/></w:r><w:r><w:br w:type='page'/></w:r></w:p>");
    }

    /** A heading goes on the kind of page that the block after it needs. */
    private static void body(WordBlocks writer, List<Block> blocks) {
        for (int index = 0; index < blocks.size(); index++) {
            Block content = blocks.subList(index, blocks.size()).stream()
                    .filter(block -> !(block instanceof Heading))
                    .findFirst()
                    .orElse(null);
            writer.turn(content instanceof Table table && table.isWide()
                    || content instanceof Drawing drawing && drawing.isWide());
            blocks.get(index).accept(writer);
        }
        writer.turn(false);
    }
}
