package org.ramal.report.docx;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.ramal.core.document.Document;
import org.ramal.core.document.ReportFormat;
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
            cover(xml, blocks, document);
            blocks.write();
            xml.raw("</w:body></w:document>");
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

    private static void cover(Parts xml, WordBlocks blocks, Document document) {
        document.cover().logo().ifPresent(logo -> blocks.picture(logo, 200, 80, ""));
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
    }
}
