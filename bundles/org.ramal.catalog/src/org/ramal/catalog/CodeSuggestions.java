package org.ramal.catalog;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ramal.catalog.PriceBook.Entry;
import org.ramal.model.PriceTable;
import org.ramal.model.internal.common.Naming;
import org.ramal.model.internal.common.Recent;

/** Finds the tables' items that read like a description: in its unit, about the same thing, and in no other size. */
final class CodeSuggestions {
    private static final int MOST = 3;
    private static final double LEAST_SCORE = 0.4;
    /** One that is far behind the best would only distract from it. */
    private static final double WIDEST_GAP = 0.15;
    /** Tables abbreviate and inflect, so words are compared by their beginnings. */
    private static final int STEM = 6;
    /** The thing that a description is about stands among its first words. */
    private static final int HEAD = 3;

    private static final Pattern WORD = Pattern.compile("[a-z]+|\\d+(?:[.,]\\d+)?");
    private static final Pattern SIZE = Pattern.compile("(?<=DN |× )\\d+|\\d+(?=[°º])");
    private static final Set<String> FILLERS = Set.of(
            "a", "o", "e", "c", "p", "x", "de", "da", "do", "em", "com", "para", "por", "ou", "dn", "mm", "m", "af");

    /** By the tables' text, which is shared by a project's copies. */
    private static final Recent<String, Map<Head, List<Worded>>> BY_HEAD = new Recent<>(8);

    private record Worded(Entry entry, List<String> words) {}

    private record Head(String word, String unit) {}

    private record Match(PriceTable table, Entry entry, double score) {}

    private final List<String> words;
    private final Set<String> sizes = new HashSet<>();
    private final String unit;

    CodeSuggestions(String item, String description, String unit) {
        // Tables write a bend of 22,5° as 22, or as 22 30'.
        String whole = description.replaceAll(",\\d+(?=[°º])", "");
        words = words(whole);
        this.unit = PriceUnits.plain(unit);
        SIZE.matcher(whole).results().forEach(size -> sizes.add(size.group()));
        // What the key tells of the size counts where the description tells it too.
        words(item.startsWith("pipe:") ? "" : item.replaceFirst("^[^:]*", "")).stream()
                .filter(word -> isNumber(word) && words.contains(word))
                .forEach(sizes::add);
    }

    private static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0));
    }

    private static List<String> words(String description) {
        // SINAPI ends its descriptions with the date of their last review.
        return WORD.matcher(Naming.folded(description.split("AF_", -1)[0]))
                .results()
                .map(MatchResult::group)
                .filter(word -> !FILLERS.contains(word))
                .map(word -> isNumber(word)
                        ? new BigDecimal(word.replace(',', '.'))
                                .stripTrailingZeros()
                                .toPlainString()
                        : word.substring(0, Math.min(STEM, word.length())))
                .distinct()
                .toList();
    }

    private static synchronized Map<Head, List<Worded>> byHead(PriceTable table, Collection<Entry> entries) {
        String data = Objects.toString(table.getData(), "");
        Map<Head, List<Worded>> index = BY_HEAD.get(data);
        if (index == null) {
            index = new HashMap<>();
            Map<String, String> units = new HashMap<>();
            for (Entry entry : entries) {
                Worded worded = new Worded(entry, words(entry.description()));
                String unit = units.computeIfAbsent(entry.unit(), PriceUnits::plain);
                for (String word :
                        worded.words().subList(0, Math.min(HEAD, worded.words().size()))) {
                    index.computeIfAbsent(new Head(word, unit), each -> new ArrayList<>())
                            .add(worded);
                }
            }
            BY_HEAD.put(data, index);
        }
        return index;
    }

    List<PriceBook.Found> among(RankedTables tables) {
        List<Match> matches = new ArrayList<>();
        for (PriceTable table : words.isEmpty() || unit.isEmpty() ? List.<PriceTable>of() : tables.real()) {
            for (Worded other : byHead(table, tables.entries(table).values())
                    .getOrDefault(new Head(words.get(0), unit), List.of())) {
                double score = score(other.words());
                if (score >= LEAST_SCORE) {
                    matches.add(new Match(table, other.entry(), score));
                }
            }
        }
        double best = matches.stream().mapToDouble(Match::score).max().orElse(0);
        return matches.stream()
                .filter(match -> match.score() >= best - WIDEST_GAP)
                .sorted(Comparator.comparingDouble(Match::score).reversed())
                .flatMap(match -> tables.offered(match.table(), match.entry()).stream())
                .limit(MOST)
                .toList();
    }

    /** Mostly the share of the sought words that are found; a little for saying nothing else, and for the same first word. */
    private double score(List<String> other) {
        double shared = words.stream().filter(other::contains).count();
        boolean otherSize = !other.containsAll(sizes) && other.stream().anyMatch(CodeSuggestions::isNumber);
        if (otherSize || shared < Math.min(2, words.size())) {
            return 0;
        }
        return 0.7 * shared / words.size()
                + 0.2 * shared / other.size()
                + (other.get(0).equals(words.get(0)) ? 0.1 : 0);
    }
}
