package org.ramal.io.table.prices;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.io.TextFiles;
import org.ramal.model.PriceKind;

/** What the words around a table tell of its prices: the titles above it, and the names of its sheet and file. */
final class Headings {
    private static final Pattern PLACE = Pattern.compile("\\b(?:localidade|abrangencia|uf|estado(?: d[aeo])?|local|(?:"
            + Facet.SOURCES + ")(?!(?: (?:" + Facet.MONTH_FORMS + "|\\d+))? (?:para|se)\\b)) (?:(?:" + Facet.MONTH_FORMS
            + "|\\d+) )?(" + States.NAMES + ")\\b");
    private static final Pattern RELIEF_QUESTION =
            Pattern.compile("(?i)(?<!(?:n[ãa]o|sem) )\\bdesoner\\p{L}*(?: d[ae] folha)?\\s*[:?=]\\s*(?=\\S)");
    private static final Pattern TICKED = Pattern.compile("(?i)[(\\[]\\s*x\\s*[)\\]]\\s*(sim|n[ãa]o)");
    private static final Pattern DATE =
            Pattern.compile("\\b(?:coleta|referencia|ref|data d[eo] precos?|data base|competencia|mes|" + Facet.SOURCES
                    + ") (?:[a-z]{2} )?(" + Facet.DAY_FORMS + "|" + Facet.MONTH_FORMS + ")\\b");
    private static final Pattern OTHER_DATE = Pattern.compile(
            "\\b(?:(?:emissao|vigencia|validade|lei|resolucao|portaria|edital|contrato|n|no)(?: [a-z]+)? (?:"
                    + Facet.MONTH_FORMS + ")|" + Facet.DAY_FORMS + ")\\b");

    private Headings() {}

    /** The sheets of the workbook that SINAPI has published since 2025: inputs or compositions, in each of three regimes. */
    static boolean isNational(String sheet) {
        return sheet.matches("[IC](SD|CD|SE)");
    }

    private static Optional<String> after(Pattern keyword, Facet facet, String words) {
        return facet.in(
                keyword.matcher(words).results().map(found -> found.group(1)).collect(Collectors.joining(" and ")));
    }

    static Map<Facet, String> ofTitles(List<String> cells) {
        String words = TextFiles.plain(String.join(" ", cells));
        boolean caixa = words.matches(".*\\b(banco nacional|pci 81\\d)\\b.*");
        Map<Facet, String> told = new EnumMap<>(Facet.class);
        (caixa ? Optional.of("SINAPI") : Facet.SOURCE.in(words)).ifPresent(value -> told.put(Facet.SOURCE, value));
        // Without its accent, Pará is a preposition.
        after(PLACE, Facet.STATE, TextFiles.plain(String.join(" ", cells).replaceAll("\\bPar[áÁ]|\\bPARÁ", "PA")))
                .or(() -> Facet.STATE.in(cells.stream()
                        .map(cell -> TextFiles.plain(cell.replaceFirst("(?s).*[-–/] ?([A-Z]{2})$", "$1")))
                        .filter(cell -> States.of(cell).isPresent())
                        .collect(Collectors.joining(" and "))))
                .ifPresent(value -> told.put(Facet.STATE, value));
        after(DATE, Facet.MONTH, words)
                .or(() -> Facet.MONTH.in(OTHER_DATE.matcher(words).replaceAll("")))
                .ifPresent(value -> told.put(Facet.MONTH, value));
        // Caixa names the regime only where the payroll is relieved.
        Facet.REGIME
                .in(regimeWords(cells))
                .or(() -> Optional.of(Facet.PLAIN)
                        .filter(plain -> caixa && words.contains("encargos sociais") && !words.contains("deson")))
                .ifPresent(value -> told.put(Facet.REGIME, value));
        return told;
    }

    /** Forms ask whether the payroll is relieved, and the answer stands after the question, beside it or under it. */
    private static String regimeWords(List<String> cells) {
        List<String> plain = cells.stream().map(TextFiles::plain).toList();
        List<String> words = new ArrayList<>();
        for (int at = 0; at < cells.size(); at++) {
            String cell = cells.get(at);
            Matcher question = RELIEF_QUESTION.matcher(cell);
            if (question.find()
                    && TextFiles.plain(cell.substring(question.end())).matches("(x )?(sim|nao|n|s)\\b.*")) {
                words.add(cell.substring(0, question.start()) + " " + answered(cell.substring(question.end())));
            } else if (plain.get(at).matches("desoner\\w*( d[ae] folha)?( s n| sim nao)?")) {
                List<String> answers = plain.subList(at + 1, plain.size()).stream()
                        .filter(each -> each.matches("sim|nao"))
                        .toList();
                boolean beside = !answers.isEmpty() && answers.get(0).equals(plain.get(at + 1));
                words.add(
                        answers.isEmpty()
                                ? cell
                                : beside ? answered(answers.get(0)) : answered(String.join(" ", Set.copyOf(answers))));
            } else {
                // Caixa's budget form writes the regime after its month, as in 03-25 (N DES.).
                words.add(cell.replaceAll("(?i)\\((N|N[ÃA]O)?\\.? ?DES\\.?\\)", " $1 desonerado "));
            }
        }
        return TextFiles.plain(String.join(" and ", words).replaceAll("(?i)\\b(n[ãa]o|sem) and ", "$1 "));
    }

    /** The regime that a yes or a no means, or nothing where both are offered and neither is plainly ticked. */
    private static String answered(String answer) {
        Matcher ticked = TICKED.matcher(answer);
        String words = TextFiles.plain(answer.matches("[(\\[].*") && ticked.find() ? ticked.group(1) : answer);
        return words.matches("(x )?(sim (x )?nao|nao (x )?sim)\\b.*")
                ? ""
                : words.startsWith("n") ? "onerado" : "desonerado";
    }

    /** Names are short, and so have abbreviations that would mean other things in a sentence. */
    static Map<Facet, String> ofName(String name) {
        String words = TextFiles.plain(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)", " "))
                .replaceAll("\\bsina\\b", "sinapi")
                .replaceAll("\\b[ic]sd\\b", "sinapi onerado")
                .replaceAll("\\b[ic]cd\\b", "sinapi desonerado");
        Map<Facet, String> told = new EnumMap<>(Facet.class);
        Facet.SOURCE.in(words).ifPresent(value -> told.put(Facet.SOURCE, value));
        boolean official = !told.isEmpty();
        Facet.MONTH.in(OTHER_DATE.matcher(words).replaceAll("")).ifPresent(value -> told.put(Facet.MONTH, value));
        Facet.REGIME
                .in(official ? words.replaceAll("\\bnds\\b", "onerado").replaceAll("\\bdes\\b", "desonerado") : words)
                .ifPresent(value -> told.put(Facet.REGIME, value));
        String capitals = Stream.of(name.split("[^\\p{L}]+"))
                .filter(word -> word.matches("[A-Z]{2}")
                        && (!told.isEmpty() || words.matches("(precos?|tabela|insumos|composicoes) ..")))
                .collect(Collectors.joining(" "));
        States.of(words)
                .or(() -> after(PLACE, Facet.STATE, words))
                .or(() -> Facet.STATE.in(TextFiles.plain(capitals)))
                .ifPresent(value -> told.put(Facet.STATE, value));
        if (isNational(name) && name.endsWith("SE")) {
            told.putAll(Map.of(Facet.SOURCE, "SINAPI", Facet.REGIME, Facet.BARE));
        }
        return told;
    }

    /** Inputs or compositions, by the first of some texts that names either. */
    static PriceKind kind(String... texts) {
        for (String text : texts) {
            String words = TextFiles.plain(text);
            boolean inputs = words.matches(".*\\b(insumos?|ins|i(sd|cd|se))\\b.*");
            boolean compositions = words.matches(".*\\b(composic(ao|oes)|cpus?|sin|comp|sintetico|c(sd|cd|se))\\b.*");
            if (inputs || compositions) {
                return inputs == compositions ? PriceKind.ANY : inputs ? PriceKind.INPUTS : PriceKind.COMPOSITIONS;
            }
        }
        return PriceKind.ANY;
    }
}
