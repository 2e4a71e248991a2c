package org.ramal.report.general.specification;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.core.result.Block;
import org.ramal.core.result.Paragraph;
import org.ramal.text.Messages;
import org.ramal.text.Text;

/** The standards and regulations that a text cites. They are read from its printed words, so a list of them follows every edit. */
public final class Standards {
    /**
     * @param code such as "ABNT NBR 12218", with no year, since the edition in force holds
     * @param subject empty for one that Ramal does not know
     */
    public record Standard(String code, Text subject) {}

    private static final Messages MESSAGES = Messages.beside(Standards.class);
    private static final Pattern CITATION =
            Pattern.compile("\\b(NBR|NR|Portaria GM/MS)[\\s\\u00a0-]*(?:nº[\\s\\u00a0]*)?(\\d+(?:\\.\\d{3})?)");

    private Standards() {}

    /** Those in the paragraphs among the blocks, each once and in order. */
    public static List<Standard> citedIn(List<? extends Block> blocks, Locale locale) {
        StringBuilder words = new StringBuilder();
        for (Block block : blocks) {
            if (block instanceof Paragraph paragraph) {
                words.append(paragraph.text().in(locale)).append(";\n");
            }
        }
        return citedIn(words.toString());
    }

    /** Those in any words, such as "NBR 12211, NBR 12218", each once and in order. */
    public static List<Standard> citedIn(String words) {
        record Citation(String series, String number) {}
        Matcher matcher = CITATION.matcher(words);
        return matcher.results()
                .map(found -> new Citation(found.group(1), found.group(2).replace(".", "")))
                .distinct()
                .sorted(Comparator.comparing(Citation::series)
                        .thenComparingInt(each -> each.number().length())
                        .thenComparing(Citation::number))
                .map(each -> standard(each.series(), each.number()))
                .toList();
    }

    private static Standard standard(String series, String number) {
        return switch (series) {
            case "NBR" -> new Standard("ABNT NBR " + number, MESSAGES.optional("standard.nbr-" + number));
            case "NR" -> new Standard("NR-" + number, MESSAGES.optional("standard.nr-" + number));
            default -> new Standard(series + " nº " + number, MESSAGES.optional("standard.portaria-" + number));
        };
    }
}
