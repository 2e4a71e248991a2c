package org.ramal.report.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.ramal.core.document.Document;
import org.ramal.report.office.Parts;

/** Writes sheets as an Excel file. Words are always strings, and each formula has its value beside it. */
final class WorkbookWriter {
    private static final String SPACES =
            " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main' xmlns:r='" + Parts.RELATIONS + "'";
    /** Sheets that are wider than this many characters are printed on their side. */
    private static final int UPRIGHT_WIDTH = 126;

    private static final int LONGEST_TEXT = 32_000;

    private final Document document;
    private final Parts xml;
    private final Styles styles = new Styles();

    WorkbookWriter(Document document, OutputStream stream) {
        this.document = document;
        xml = new Parts(stream);
    }

    void write(List<Worksheet> sheets) throws IOException {
        StringBuilder types = new StringBuilder(Parts.type("xl/workbook.xml", "spreadsheetml.sheet.main")
                + Parts.type("xl/styles.xml", "spreadsheetml.styles"));
        StringBuilder relations = new StringBuilder(Parts.relation("styles", "styles", "styles.xml"));
        for (int number = 1; number <= sheets.size(); number++) {
            types.append(Parts.type("xl/" + part(number), "spreadsheetml.worksheet"));
            relations.append(Parts.relation("rId" + number, "worksheet", part(number)));
        }
        xml.begin(Parts.TYPES).raw(Parts.types(types.toString()));
        xml.begin("_rels/.rels").raw(Parts.relations(Parts.relation("main", "officeDocument", "xl/workbook.xml")));
        xml.begin("xl/_rels/workbook.xml.rels").raw(Parts.relations(relations.toString()));
        book(sheets);
        for (int number = 1; number <= sheets.size(); number++) {
            xml.begin("xl/" + part(number)).raw("<worksheet" + SPACES + ">");
            sheet(sheets.get(number - 1));
            xml.raw("</worksheet>");
        }
        xml.begin("xl/styles.xml").raw("<styleSheet" + SPACES + ">");
        styles.write(xml);
        xml.raw("</styleSheet>").finish();
    }

    private static String part(int number) {
        return "worksheets/sheet" + number + ".xml";
    }

    private void book(List<Worksheet> sheets) throws IOException {
        xml.begin("xl/workbook.xml")
                .raw("<workbook" + SPACES + "><bookViews><workbookView tabRatio='850'/></bookViews><sheets>");
        for (int number = 1; number <= sheets.size(); number++) {
            xml.raw("<sheet name='")
                    .text(sheets.get(number - 1).name)
                    .raw("' sheetId='" + number + "' r:id='rId" + number + "'/>");
        }
        xml.raw("</sheets><definedNames>");
        for (int index = 0; index < sheets.size(); index++) {
            Worksheet sheet = sheets.get(index);
            define(
                    "Print_Area",
                    index,
                    sheet.quotedName() + "!$A$1:$" + WorkbookCell.letters(Math.max(0, sheet.printedColumns - 1)) + "$"
                            + sheet.nextRow());
            if (sheet.headerRows > 0) {
                define("Print_Titles", index, sheet.quotedName() + "!$1:$" + sheet.headerRows);
            }
        }
        xml.raw("</definedNames><calcPr fullCalcOnLoad='1'/></workbook>");
    }

    private void define(String name, int sheet, String range) {
        xml.raw("<definedName name='_xlnm." + name + "' localSheetId='" + sheet + "'>")
                .text(range)
                .raw("</definedName>");
    }

    private void sheet(Worksheet sheet) {
        xml.raw("<sheetPr><pageSetUpPr fitToPage='1'/></sheetPr><sheetViews><sheetView showGridLines='0'"
                + " workbookViewId='0'>");
        if (sheet.headerRows > 0) {
            xml.raw("<pane"
                    + (sheet.headerColumns > 0 ? " xSplit='1' activePane='bottomRight'" : " activePane='bottomLeft'")
                    + " ySplit='" + sheet.headerRows + "' topLeftCell='" + WorkbookCell.letters(sheet.headerColumns)
                    + (sheet.headerRows + 1) + "' state='frozen'/>");
        }
        xml.raw("</sheetView></sheetViews><cols>");
        sheet.widths.forEach((column, width) -> xml.raw(
                "<col min='" + (column + 1) + "' max='" + (column + 1) + "' width='" + width + "' customWidth='1'/>"));
        xml.raw("</cols><sheetData>");
        sheet.rows.forEach((row, cells) -> {
            xml.raw("<row r='" + (row + 1)
                    + (sheet.heights.containsKey(row) ? "' customHeight='1' ht='" + sheet.heights.get(row) : "")
                    + "'>");
            cells.values().forEach(this::cell);
            xml.raw("</row>");
        });
        xml.raw("</sheetData>");
        if (!sheet.merges.isEmpty()) {
            xml.raw(sheet.merges.stream()
                    .map(range -> "<mergeCell ref='" + range + "'/>")
                    .collect(Collectors.joining("", "<mergeCells>", "</mergeCells>")));
        }
        if (!sheet.links.isEmpty()) {
            xml.raw("<hyperlinks>");
            sheet.links.forEach((cell, target) -> xml.raw("<hyperlink ref='" + cell + "' location='")
                    .text(target.quotedName() + "!A1")
                    .raw("'/>"));
            xml.raw("</hyperlinks>");
        }
        xml.raw("<pageMargins left='0.5' right='0.5' top='0.7' bottom='0.7' header='0.35' footer='0.35'/><pageSetup"
                + " paperSize='9' fitToHeight='0' orientation='"
                + (sheet.printedWidth() > UPRIGHT_WIDTH ? "landscape" : "portrait")
                + "'/><headerFooter><oddHeader>");
        String title = document.cover().title();
        xml.text("&L" + title.substring(0, Math.min(100, title.length())).replace("&", "&&") + "&R"
                + document.cover().alert());
        xml.raw("</oddHeader><oddFooter>")
                .text("&L&A&R" + document.pageLabel() + " &P / &N")
                .raw("</oddFooter></headerFooter>");
    }

    private void cell(WorkbookCell cell) {
        xml.raw("<c r='" + cell.address() + "' s='" + styles.of(cell));
        if (cell.words == null) {
            xml.raw("'>");
            if (cell.formula != null) {
                xml.raw("<f>").text(cell.formula).raw("</f>");
            }
            xml.raw("<v>" + cell.value + "</v></c>");
        } else if (cell.words.isEmpty()) {
            xml.raw("'/>");
        } else {
            // Excel reads _x0041_ as a letter.
            String words = cell.words
                    .substring(0, Math.min(LONGEST_TEXT, cell.words.length()))
                    .replace("_x", "_x005F_x");
            xml.raw("' t='inlineStr'><is><t xml:space='preserve'>").text(words).raw("</t></is></c>");
        }
    }
}
