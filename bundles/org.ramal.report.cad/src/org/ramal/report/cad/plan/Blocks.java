package org.ramal.report.cad.plan;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.core.internal.plan.Routes;
import org.ramal.model.Element;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.Insert;
import org.ramal.report.cad.SymbolPainter;
import org.ramal.text.Languages;
import org.ramal.text.Numbers;

/** Places a plan's symbols as blocks, with the attributes that a CAD program lists. */
final class Blocks {
    private static final Pattern SIZE = Pattern.compile("\\bD[NE]\\h?(\\d+)");

    private final PlanContent content;
    private final Map<String, Board> figures = new HashMap<>();
    /** Of each pipe, and of the largest pipe at each node. */
    private final Map<Element, Integer> sizes = new IdentityHashMap<>();

    Blocks(PlanContent content) {
        this.content = content;
        for (Reach reach : content.reaches) {
            String digits = reach.pen().layer().replaceAll("\\D", "");
            if (!digits.isEmpty()) {
                Stream.of(reach.link(), reach.link().getFrom(), reach.link().getTo())
                        .forEach(element -> sizes.merge(element, Integer.parseInt(digits), Math::max));
            }
        }
    }

    void place(Board board, Mark mark, Routes.Spot at) {
        Element element = mark.element();
        String name = kind(mark, Languages.PORTUGUESE);
        Board figure = figures.computeIfAbsent(name, key -> {
            Board drawn = new Board();
            if (mark.valve() == null) {
                SymbolPainter.draw(drawn, element, 0, 0);
            } else {
                mark.valve().draw(drawn, 0, 0, 1, 0);
            }
            return drawn;
        });
        double level = mark.ground();
        Map<String, String> data = new LinkedHashMap<>();
        data.put("ID", Objects.toString(element.getId(), ""));
        data.put("TIPO", kind(mark, content.locale));
        data.put("DN", size(mark));
        data.put("COTA", Double.isNaN(level) ? "" : Numbers.fixed(level, 2, content.locale));
        board.place(
                new Insert(name, figure, at.x(), at.y(), Math.toDegrees(Math.atan2(at.dy(), at.dx())), data, Map.of()));
    }

    /** A valve has the size that is bought, which may be smaller than its pipe's. */
    private String size(Mark mark) {
        return mark.valve() == null
                ? Objects.toString(sizes.get(mark.element()), "")
                : SIZE.matcher(String.join(" ", mark.texts()))
                        .results()
                        .map(found -> found.group(1))
                        .findFirst()
                        .orElse("");
    }

    private static String kind(Mark mark, Locale locale) {
        return (mark.valve() == null
                        ? ElementKind.legend(mark.element()).name()
                        : PlanContent.MESSAGES.text("sign." + mark.valve().kind))
                .in(locale);
    }
}
