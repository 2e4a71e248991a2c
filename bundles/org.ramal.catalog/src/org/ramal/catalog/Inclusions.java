package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.catalog.PriceBook.Cost;
import org.ramal.text.Text;

/** Keeps a line from being charged when the price of another line of its stage and assembly includes it. */
public final class Inclusions {
    /**
     * An item of the bill of materials, with what it would cost by itself.
     *
     * @param places the elements that it is counted at; none where they are not known
     */
    public record Line(String item, Cost cost, Set<String> places) {
        public Line(String item, Cost cost) {
            this(item, cost, Set.of());
        }
    }

    private final CodeBook codes;
    private final List<Line> lines;
    private final List<Set<String>> included;

    private Inclusions(CodeBook codes, List<Line> lines) {
        this.codes = codes;
        this.lines = lines;
        included = lines.stream()
                .map(line -> codes.includedBy(line.item(), line.cost()))
                .toList();
    }

    /** The costs to charge for the lines of one assembly in one stage, in their order. */
    public static List<Cost> charged(PriceBook book, List<Line> lines) {
        Inclusions inclusions = new Inclusions(book.codes(), lines);
        return lines.stream().map(inclusions::charge).toList();
    }

    private List<Line> includers(Line line) {
        Set<String> names = codes.names(line.item());
        return IntStream.range(0, lines.size())
                .filter(at -> !Collections.disjoint(included.get(at), names))
                .mapToObj(lines::get)
                .filter(other -> !other.item().equals(line.item()))
                .toList();
    }

    private Cost charge(Line line) {
        // A line that is not charged itself pays for nothing.
        List<Line> paying = includers(line).stream()
                .filter(other -> includers(other).isEmpty())
                .toList();
        if (paying.isEmpty()) {
            return line.cost();
        }
        // Two wells share their lines, and the drilling of only one of them may include its casing.
        Set<String> covered =
                paying.stream().flatMap(other -> other.places().stream()).collect(Collectors.toSet());
        if (!covered.isEmpty() && !covered.containsAll(line.places())) {
            return Collections.disjoint(covered, line.places()) ? line.cost() : partlyIncluded(line);
        }
        // Lines of the same sort whose prices come from elsewhere, and so leave their share of this one to be paid.
        Set<String> sorts =
                paying.stream().map(other -> CodeBook.article(other.item())).collect(Collectors.toSet());
        List<Line> owing = lines.stream()
                .filter(other ->
                        sorts.contains(CodeBook.article(other.item())) && !paying.contains(other) && other != line)
                .toList();
        List<Line> ofSize = paying.stream()
                .filter(other -> codes.shareSize(other.item(), line.item()))
                .toList();
        boolean owed = owing.stream().anyMatch(other -> codes.shareSize(other.item(), line.item()));
        if (owing.isEmpty() || !ofSize.isEmpty() && !owed) {
            Text payers = Text.listing((ofSize.isEmpty() ? paying : ofSize)
                    .stream().map(other -> other.cost().code()).distinct().toList());
            return new Cost(
                    "",
                    BigDecimal.ZERO,
                    MESSAGES.text("included", payers),
                    null,
                    CostBasis.NONE.with(CostBasis.Mark.INCLUDED));
        }
        return owed && ofSize.isEmpty() ? line.cost() : partlyIncluded(line);
    }

    private static Cost partlyIncluded(Line line) {
        return line.cost()
                .marked(
                        CostBasis.Mark.PARTLY_INCLUDED,
                        MESSAGES.text("partly-included", line.cost().source()));
    }
}
