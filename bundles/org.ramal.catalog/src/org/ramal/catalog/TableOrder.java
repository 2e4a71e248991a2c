package org.ramal.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.UserException;

/** The order in which a project's tables are asked for a price. In the model the last one wins. */
public final class TableOrder {
    private TableOrder() {}

    /** From the table that wins to the one that loses. Made-up prices always come last. */
    public static List<PriceTable> ranked(Project project) {
        List<PriceTable> order = new ArrayList<>(project.getPriceTables());
        Collections.reverse(order);
        order.sort(Comparator.comparing(PriceTable::isIllustrative));
        return order;
    }

    /** Gives a table of the project its place in {@link #ranked}, counted from 0. A place beyond an end is that end. */
    public static void move(Project project, PriceTable table, int place) {
        List<PriceTable> order = ranked(project);
        order.remove(table);
        order.add(Math.max(0, Math.min(order.size(), place)), table);
        Collections.reverse(order);
        ECollections.setEList(project.getPriceTables(), order);
    }

    /** Adds a table just ahead of its source's others. The first of a source leads, unless SINAPI is there to lead. */
    public static void add(Project project, PriceTable table) throws UserException {
        CodeBook codes = new CodeBook(project);
        List<PriceTable> tables = project.getPriceTables();
        List<String> sources = tables.stream()
                .map(each -> each.isIllustrative() ? "" : codes.source(each.getSource()))
                .toList();
        int sibling = sources.lastIndexOf(codes.source(table.getSource()));
        int national = sources.indexOf(CodeBook.SINAPI);
        int first = national < 0 ? tables.size() : national;
        tables.add(sibling < 0 ? first : sibling + 1, table);
    }

    /** Its source, state and month, as far as they are known. */
    public static String name(PriceTable table) {
        return Stream.of(table.getSource(), table.getState(), table.getMonth())
                .filter(word -> word != null && !word.isBlank())
                .collect(Collectors.joining(" "));
    }

    /** Whether both tell their payroll regime, and not the same one. */
    public static boolean differInRegime(PriceTable one, PriceTable other) {
        return differ(regime(one), regime(other));
    }

    private static String regime(PriceTable table) {
        return Naming.folded(Objects.toString(table.getRegime(), ""))
                .strip()
                .replaceFirst("^((nao|sem)\\W*deson|onerad).*", "plain")
                .replaceFirst("^(com )?deson.*", "relieved");
    }

    /** Whether nothing that both tell of their state, month and regime differs. */
    static boolean agree(PriceTable one, PriceTable other) {
        return !differ(one.getState(), other.getState())
                && !differ(one.getMonth(), other.getMonth())
                && !differInRegime(one, other);
    }

    private static boolean differ(String one, String other) {
        return one != null
                && other != null
                && !one.isBlank()
                && !other.isBlank()
                && !one.strip().equalsIgnoreCase(other.strip());
    }
}
