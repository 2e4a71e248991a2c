package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.edit.sheet.Delimited;
import org.ramal.text.UserException;

/** Reaches that are named by their two nodes, as in 1-2. */
final class ReachNames {
    private static final List<Pattern> DIVIDERS = Stream.of(
                    "\\s*(?:->|→|=>|>)\\s*", "\\s+(?:[-–—/]|a|ao|até|para|to)\\s+", "\\s*[-–—/]\\s*")
            .map(Pattern::compile)
            .toList();

    /** What a spreadsheet makes of 1-2 when the cell is not text. */
    private static final Pattern DATE = Pattern.compile(
            "(?i)\\d{4}-\\d\\d-\\d\\d|\\d\\d?/\\d\\d?/\\d{4}|\\d\\d?[-/](jan|fe[vb]|mar|a[bp]r|ma[iy]|ju[nl]|ago|aug|se[tp]|o[uc]t|nov|de[zc])\\.?");

    private ReachNames() {}

    private static Optional<List<String>> split(String name) {
        return DIVIDERS.stream()
                .map(divider -> List.of(divider.split(name, -1)))
                .filter(parts -> parts.size() == 2 && !parts.contains(""))
                .findFirst();
    }

    /** T-1 and T-2 are only names: in a network, some reach starts where another ends. */
    static boolean areEnds(List<String> names) {
        List<List<String>> pairs =
                names.stream().map(ReachNames::split).flatMap(Optional::stream).toList();
        long dates = names.stream().filter(DATE.asMatchPredicate()).count();
        Set<String> starts = pairs.stream().map(pair -> pair.get(0)).collect(Collectors.toSet());
        return 2 * (pairs.size() + dates) > names.size()
                && (dates > 0
                        || pairs.stream().anyMatch(pair -> starts.contains(pair.get(1)))
                        || pairs.stream().allMatch(pair -> pair.stream().allMatch(end -> end.matches("\\D*\\d+"))));
    }

    /** The two nodes, as they are written. */
    static List<String> of(Records records, Delimited.Line row) throws UserException {
        String name = records.required(row, Meaning.ENDS);
        if (DATE.matcher(name).matches()) {
            throw records.refusal(row, Meaning.ENDS, MESSAGES.text("ends-date", name));
        }
        return split(name).orElseThrow(() -> records.refusal(row, Meaning.ENDS, MESSAGES.text("not-ends", name)));
    }

    /** Many sheets are numbered from the far end, so that 1-2 runs from 2 to 1. Only the levels can tell. */
    static boolean runBackward(Records records) throws UserException {
        return disagreements(records, 1) < disagreements(records, 0);
    }

    private static int disagreements(Records records, int upstream) throws UserException {
        Map<String, Double> levels = new HashMap<>();
        int count = 0;
        for (Delimited.Line row : records.rows) {
            List<String> ends = of(records, row);
            for (int end = 0; end < 2; end++) {
                Double level =
                        records.number(row, end == upstream ? Meaning.FROM_GROUND : Meaning.TO_GROUND, NODE__GROUND);
                if (level != null
                        && Math.abs(levels.computeIfAbsent(ends.get(end), node -> level) - level)
                                > NetworkTables.SAME_LEVEL) {
                    count++;
                }
            }
        }
        return count;
    }
}
