package org.ramal.report.html;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.ramal.core.document.Document;
import org.ramal.core.document.ReportFormat;
import org.ramal.core.internal.layout.Layout;

/** One HTML file with its style and pictures inside, which also prints on A4. */
public final class HtmlReport implements ReportFormat {
    @Override
    public void write(Document document, OutputStream stream) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        Html html = new Html(writer);
        Document.Cover cover = document.cover();
        html.raw("<!DOCTYPE html>\n<html lang=\"" + document.locale().toLanguageTag()
                        + "\">\n<head>\n<meta charset=\"utf-8\">\n")
                .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .element("title", cover.kind() + " – " + cover.title());
        try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
            html.raw("\n<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n");
        }
        cover(html, cover);
        Layout layout = new Layout(document);
        HtmlBlocks blocks = new HtmlBlocks(html, document, layout);
        layout.blocks().forEach(block -> block.accept(blocks));
        html.raw("</body>\n</html>\n");
        writer.flush();
    }

    private static void cover(Html html, Document.Cover cover) {
        html.raw("<header>");
        cover.logo().ifPresent(logo -> html.picture(logo, 200, 80));
        html.element("p class=\"kind\"", cover.kind()).element("h1", cover.title());
        if (!cover.alert().isEmpty()) {
            html.element("p class=\"alert\"", cover.alert());
        }
        html.raw("<dl>");
        cover.entries().forEach(entry -> html.element("dt", entry.label()).element("dd", entry.value()));
        html.raw("</dl></header>\n");
    }
}
