package org.ramal.catalog;

import static org.ramal.catalog.Articles.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ramal.model.PriceTable;
import org.ramal.model.internal.common.Recent;
import org.ramal.text.UserException;

/**
 * The coefficients of an analytic table, as one text. Each input stands once, as {@code code|cost|unit|description}, where the
 * cost may be empty. Each composition is then {@code code|3*0.25 7*1}: the inputs' places, counted from 0, with their coefficients.
 */
public final class TableParts {
    private static final Recent<String, Index> PARSED = new Recent<>(8);
    private static final Pattern USE = Pattern.compile("(\\d{1,9})\\*(\\d{1,12}(?:\\.\\d{1,12})?)");

    /** @param input its cost is null where the table prints none */
    public record Part(PriceBook.Entry input, BigDecimal coefficient) {}

    /** Lines are taken apart only when they are asked for, since a budget uses few of them. */
    private record Index(List<String> inputs, Map<String, String> compositions) {}

    private TableParts() {}

    /** Null when there are none. */
    public static String data(Map<String, List<Part>> compositions) {
        Map<String, Integer> inputs = new LinkedHashMap<>();
        List<String> lines = new ArrayList<>();
        compositions.forEach((code, parts) -> lines.add(cell(code) + "|"
                + parts.stream()
                        .map(part -> inputs.computeIfAbsent(line(part.input()), line -> inputs.size()) + "*"
                                + digits(part.coefficient()))
                        .collect(Collectors.joining(" "))));
        lines.addAll(0, inputs.keySet());
        return lines.isEmpty() ? null : String.join("\n", lines);
    }

    private static String line(PriceBook.Entry input) {
        return String.join(
                "|", cell(input.code()), digits(input.cost()), cell(input.unit()), cell(input.description()));
    }

    private static String cell(String words) {
        return PriceBook.BREAKS.matcher(words).replaceAll(" ").strip();
    }

    private static String digits(BigDecimal number) {
        return number == null ? "" : number.stripTrailingZeros().toPlainString();
    }

    /** A composition's inputs; none where the table does not list them. */
    public static List<Part> of(PriceTable table, String code) throws UserException {
        Index index = index(Objects.toString(table.getParts(), ""));
        String uses = index.compositions().get(PriceBook.plainCode(code));
        List<Part> parts = new ArrayList<>();
        for (String word : uses == null ? new String[0] : uses.split(" ")) {
            Matcher use = USE.matcher(word);
            String[] cells = use.matches()
                            && Integer.parseInt(use.group(1)) < index.inputs().size()
                    ? index.inputs().get(Integer.parseInt(use.group(1))).split("\\|", 4)
                    : new String[0];
            if (cells.length < 4
                    || !cells[1].isEmpty() && !PriceBook.COST.matcher(cells[1]).matches()) {
                throw new UserException(MESSAGES.text("bad-price", table.getSource(), code));
            }
            BigDecimal cost = cells[1].isEmpty() ? null : new BigDecimal(cells[1]);
            parts.add(new Part(new PriceBook.Entry(cells[0], cost, cells[2], cells[3]), new BigDecimal(use.group(2))));
        }
        return parts;
    }

    private static synchronized Index index(String data) {
        Index index = PARSED.get(data);
        if (index == null) {
            index = new Index(new ArrayList<>(), new HashMap<>());
            for (String line : data.strip().lines().map(String::strip).toList()) {
                int bar = line.indexOf('|');
                if (bar > 0 && bar == line.lastIndexOf('|')) {
                    index.compositions().put(PriceBook.plainCode(line.substring(0, bar)), line.substring(bar + 1));
                } else {
                    index.inputs().add(line);
                }
            }
            PARSED.put(data, index);
        }
        return index;
    }
}
