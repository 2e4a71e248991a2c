package org.ramal.report.xlsx;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ramal.core.result.Table;
import org.ramal.report.office.Parts;
import org.ramal.text.Unit;

/** The cell formats of a workbook, numbered as they are first used. */
final class Styles {
    private static final int FIRST_CUSTOM_FORMAT = 164;
    /** The built-in format of text, under which a spreadsheet does not take an edited cell for a formula. */
    private static final int TEXT = 49;

    private static final int MOST_DECIMALS = 12;
    /** The two that every workbook has, and those of headers and inputs. The shades of emphasis follow. */
    private static final int PLAIN_FILLS = 4;

    /** @param decimals -1 for words */
    private record Style(
            WorkbookCell.Look look, boolean flagged, Table.Emphasis emphasis, int decimals, boolean grouped) {}

    private final Map<Style, Integer> numbers = new LinkedHashMap<>();

    /** Number 0 is the format of empty cells. */
    int of(WorkbookCell cell) {
        int decimals = cell.words != null ? -1 : cell.unit.decimals();
        while (cell.look == WorkbookCell.Look.INPUT
                && decimals >= 0
                && decimals < 4
                && BigDecimal.valueOf(cell.value)
                                .round(MathContext.DECIMAL32)
                                .stripTrailingZeros()
                                .scale()
                        == decimals + 1) {
            decimals++;
        }
        return numbers.computeIfAbsent(
                new Style(
                        cell.look,
                        cell.flagged,
                        cell.emphasis,
                        Math.min(MOST_DECIMALS, decimals),
                        cell.unit != Unit.CALENDAR_YEAR),
                style -> numbers.size() + 1);
    }

    void write(Parts xml) {
        List<Style> styles = List.copyOf(numbers.keySet());
        xml.raw("<numFmts count='" + styles.size() + "'>");
        for (int index = 0; index < styles.size(); index++) {
            Style style = styles.get(index);
            xml.raw("<numFmt numFmtId='" + (FIRST_CUSTOM_FORMAT + index) + "' formatCode='"
                    + (style.grouped ? "#,##0" : "0") + (style.decimals > 0 ? "." + "0".repeat(style.decimals) : "")
                    + "'/>");
        }
        xml.raw("</numFmts><fonts count='" + (styles.size() + 1) + "'>" + font("", 10, "222222"));
        styles.forEach(style -> xml.raw(font(style)));
        xml.raw("</fonts><fills count='" + (PLAIN_FILLS + Table.Emphasis.values().length)
                + "'><fill><patternFill patternType='none'/></fill><fill><patternFill"
                + " patternType='gray125'/></fill>");
        Stream.concat(
                        Stream.of("E8EEF4", "FFF9DB"),
                        Stream.of(Table.Emphasis.values()).map(each -> "%06X".formatted(each.shade())))
                .forEach(colour -> xml.raw("<fill><patternFill patternType='solid'><fgColor rgb='FF" + colour
                        + "'/></patternFill></fill>"));
        xml.raw("</fills><borders count='2'><border/><border>");
        Stream.of("left", "right", "top", "bottom")
                .forEach(side -> xml.raw("<" + side + " style='thin'><color rgb='FFB8C0C8'/></" + side + ">"));
        xml.raw("</border></borders><cellStyleXfs count='1'><xf/></cellStyleXfs><cellXfs count='" + (styles.size() + 1)
                + "'><xf xfId='0'/>");
        for (int index = 0; index < styles.size(); index++) {
            Style style = styles.get(index);
            WorkbookCell.Look look = style.look;
            boolean boxed = !Set.of(
                            WorkbookCell.Look.TITLE,
                            WorkbookCell.Look.HEADING,
                            WorkbookCell.Look.BODY,
                            WorkbookCell.Look.NOTE,
                            WorkbookCell.Look.ALERT)
                    .contains(look);
            xml.raw("<xf xfId='0' numFmtId='" + (style.decimals < 0 ? TEXT : FIRST_CUSTOM_FORMAT + index) + "' fontId='"
                    + (index + 1)
                    + "' fillId='" + fill(style)
                    + "' borderId='"
                    + (boxed ? 1 : 0)
                    + "' applyNumberFormat='1' applyFont='1' applyFill='1' applyBorder='1'"
                    + " applyAlignment='1'><alignment"
                    + (look == WorkbookCell.Look.HEADER ? " horizontal='center'" : "")
                    + (look == WorkbookCell.Look.HEADING ? "" : " vertical='center'")
                    + (style.decimals < 0 && look != WorkbookCell.Look.TITLE ? " wrapText='1'" : "") + "/></xf>");
        }
        xml.raw("</cellXfs><cellStyles count='1'><cellStyle name='Normal' xfId='0' builtinId='0'/></cellStyles>");
    }

    private static int fill(Style style) {
        return switch (style.look) {
            case HEADER -> 2;
            case INPUT -> 3;
            default -> style.emphasis == Table.Emphasis.NONE ? 0 : PLAIN_FILLS + style.emphasis.ordinal();
        };
    }

    private static String font(Style style) {
        if (style.flagged) {
            return font("<b/>", 10, "B00020");
        }
        return switch (style.look) {
            case TITLE -> font("<b/>", 13, "1F4E79");
            case HEADING -> font("<b/>", 11, "1F4E79");
            case HEADER, TOTAL -> font("<b/>", 10, "222222");
            case NOTE -> font("", 9, "5A5A5A");
            case ALERT -> font("<b/>", 10, "B00020");
            case INPUT -> font("", 10, "0000FF");
            case FIXED -> font("<i/>", 10, "6B6B6B");
            case LINK -> font("<u/>", 10, "1F4E79");
            case BODY, WORDS, FORMULA -> font(style.emphasis == Table.Emphasis.NONE ? "" : "<b/>", 10, "222222");
        };
    }

    private static String font(String marks, int size, String colour) {
        return "<font>" + marks + "<sz val='" + size + "'/><color rgb='FF" + colour + "'/><name val='Arial'/></font>";
    }
}
