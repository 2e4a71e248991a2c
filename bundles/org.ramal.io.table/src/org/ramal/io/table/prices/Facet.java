package org.ramal.io.table.prices;

import static org.ramal.io.table.prices.PriceImport.MESSAGES;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.io.TextFiles;
import org.ramal.text.Text;

/** One of the things that must be known of a price before it is used, and the words that tell it. */
enum Facet {
    SOURCE("banco|fonte|tabela|base|orgao|source|(fonte|tabela|base|banco) d."
            + " (precos?|referencia|dados)|origem|referencia|ref"),
    STATE("(sigla (d. )?)?(uf|estado)|localidade|local|praca|state|unidade (da federacao|federativa)"),
    MONTH("(mes|mes ano|ano mes|data)( d.)?("
            + " (referencia|ref|base|coleta|preco))?|competencia|periodo|referencia|ref|month"),
    REGIME("regime( .*)?|(tipo d. )?(desoneracao|encargos?( sociais)?)|desonerad[oa]");

    static final String PLAIN = "Não desonerado";
    static final String RELIEVED = "Desonerado";
    static final String BARE = "Sem encargos sociais";

    private static final List<String> MONTHS = List.of(
            "janeiro",
            "fevereiro",
            "marco",
            "abril",
            "maio",
            "junho",
            "julho",
            "agosto",
            "setembro",
            "outubro",
            "novembro",
            "dezembro");
    private static final String MONTH_NAMES =
            MONTHS.stream().map(name -> name + "|" + name.substring(0, 3)).collect(Collectors.joining("|"));
    private static final String NUMBER = "(?:0?[1-9]|1[0-2])";

    /** The ways to write a month without a day, in plain words. */
    static final String MONTH_FORMS = "(?:" + MONTH_NAMES + ") ?(?:de )?(?:20)?\\d\\d|" + NUMBER
            + " 20\\d\\d|20\\d\\d ?(?:0[1-9]|1[0-2])|(?:0[1-9]|1[0-2])20\\d\\d";

    static final String DAY_FORMS = "20\\d\\d " + NUMBER + " \\d\\d|\\d\\d? " + NUMBER + " 20\\d\\d";
    static final String SOURCES =
            "sinapi|seinfra|sicro|orse|sedop|setop|emop|sudecap|agetop|goinfra|iopes|siurb|cdhu|cpos|embasa|caern|caema|compesa|cagepa|sanepar|sabesp|copasa";

    private static final String PLAIN_FORMS = "(?:nao|sem a|sem|s|n) ?deson\\w*|onerad[oa]s?|oneracao";
    private static final String RELIEVED_FORMS = "(?:com |c )?desoner\\w*|deson|(?:nao|sem) onera\\w*";
    private static final Pattern IN_SOURCE = words(SOURCES);
    private static final Pattern IN_STATE = words(States.NAMES);
    private static final Pattern IN_MONTH = words(DAY_FORMS + "|" + MONTH_FORMS);
    private static final Pattern IN_REGIME = words(PLAIN_FORMS + "|" + RELIEVED_FORMS + "|sem encargos(?: sociais)?");

    private final Pattern titles;

    Facet(String titles) {
        this.titles = Pattern.compile(titles);
    }

    private static Pattern words(String forms) {
        return Pattern.compile("\\b(?:" + forms + ")\\b");
    }

    String option() {
        return name().toLowerCase(Locale.ROOT);
    }

    Text label() {
        return MESSAGES.text(option());
    }

    /** Whether a column with this plain title gives the facet row by row. */
    boolean isTitle(String title) {
        return titles.matcher(title).matches();
    }

    private Pattern pattern() {
        return switch (this) {
            case SOURCE -> IN_SOURCE;
            case STATE -> IN_STATE;
            case MONTH -> IN_MONTH;
            case REGIME -> IN_REGIME;
        };
    }

    /** The value that some plain words name, unless they name none or several. */
    Optional<String> in(String words) {
        List<String> values = pattern()
                .matcher(words)
                .results()
                .map(found -> value(found.group()))
                .distinct()
                .toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /** What is left of some plain words when all that names a facet is taken out. */
    static String without(String words) {
        String rest = words;
        for (Facet facet : values()) {
            rest = facet.pattern().matcher(rest).replaceAll("");
        }
        return rest.replaceAll(" +", " ").strip();
    }

    private String value(String words) {
        return switch (this) {
            case SOURCE -> words.toUpperCase(Locale.ROOT);
            case STATE -> States.of(words).orElseThrow();
            case MONTH -> month(words);
            case REGIME -> words.startsWith("sem encargos") ? BARE : words.matches(PLAIN_FORMS) ? PLAIN : RELIEVED;
        };
    }

    private static String month(String words) {
        if (Character.isLetter(words.charAt(0))) {
            int month =
                    MONTHS.stream().map(name -> name.substring(0, 3)).toList().indexOf(words.substring(0, 3)) + 1;
            return (month < 10 ? "0" : "") + month + "/20" + words.substring(words.length() - 2);
        }
        String[] parts = words.replaceFirst("^(20\\d\\d)(\\d\\d)$", "$1 $2")
                .replaceFirst("^(\\d\\d)(20\\d\\d)$", "$1 $2")
                .split(" ");
        boolean yearFirst = parts[0].length() == 4;
        String month = parts[yearFirst ? 1 : parts.length - 2];
        return (month.length() < 2 ? "0" : "") + month + "/" + parts[yearFirst ? 0 : parts.length - 1];
    }

    /** The value of a cell in the facet's own column. Words that mean nothing known stand for themselves. */
    String ofCell(String cell, String title) {
        String words = TextFiles.plain(cell);
        if (this == REGIME && title.contains("desoner") && words.matches("sim|s|com|1|true|nao|n|sem|0|false")) {
            return words.matches("sim|s|com|1|true") ? RELIEVED : PLAIN;
        }
        if (this == REGIME && words.matches("des|cd|nds|nd|sd")) {
            return words.matches("des|cd") ? RELIEVED : PLAIN;
        }
        if (this == MONTH && words.matches("[45]\\d{4}")) {
            // A date that lost its format is a spreadsheet's count of days.
            LocalDate day = LocalDate.of(1899, 12, 30).plusDays(Integer.parseInt(words));
            return month(day.getMonthValue() + " " + day.getYear());
        }
        return in(words).orElse(cell.toUpperCase(Locale.ROOT));
    }

    /** The values that can be given where the file tells none. */
    List<String> usualValues() {
        return switch (this) {
            case SOURCE -> List.of("SINAPI", "SEINFRA", "SICRO", "ORSE");
            case STATE -> States.all();
            case MONTH ->
                Stream.iterate(YearMonth.now(ZoneId.systemDefault()), month -> month.minusMonths(1))
                        .limit(60)
                        .map(month -> month(month.getMonthValue() + " " + month.getYear()))
                        .toList();
            case REGIME -> List.of(PLAIN, RELIEVED);
        };
    }
}
