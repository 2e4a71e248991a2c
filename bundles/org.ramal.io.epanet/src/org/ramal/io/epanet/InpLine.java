package org.ramal.io.epanet;

import static org.ramal.io.epanet.InpImporter.MESSAGES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.model.field.Fields;
import org.ramal.text.UserException;

/**
 * A line of an EPANET file, or of rules that were typed.
 *
 * @param text the whole line
 * @param comment what follows the semicolon; empty for none
 */
record InpLine(String source, int number, String text, List<String> words, String comment) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern CLOCK = Pattern.compile("\\d{1,6}(:\\d{1,6}([.,]\\d*)?){1,2}");

    static InpLine of(String source, int number, String text) {
        int semicolon = text.indexOf(';');
        int end = semicolon < 0 ? text.length() : semicolon;
        List<String> words = new ArrayList<>(8);
        for (int at = 0; at < end; at++) {
            if (text.charAt(at) > ' ') {
                boolean quoted = text.charAt(at) == '"';
                int start = quoted ? ++at : at;
                while (at < end && (quoted ? text.charAt(at) != '"' : text.charAt(at) > ' ')) {
                    at++;
                }
                words.add(text.substring(start, at));
            }
        }
        return new InpLine(
                source,
                number,
                text,
                words,
                semicolon < 0 ? "" : text.substring(semicolon + 1).strip());
    }

    int size() {
        return words.size();
    }

    UserException error(String key, Object... arguments) {
        return new UserException(MESSAGES.text("at-line", source, number, MESSAGES.text(key, arguments)));
    }

    String word(int index) throws UserException {
        if (index >= size() || words.get(index).isBlank()) {
            throw error("too-short", text.strip());
        }
        return words.get(index);
    }

    /** Whether a word starts with a keyword, in any case, which is how EPANET matches them. */
    boolean is(int index, String keyword) {
        return index < size() && words.get(index).regionMatches(true, 0, keyword, 0, keyword.length());
    }

    boolean isNumber(int index) {
        return index < size() && NUMBER.matcher(words.get(index)).matches();
    }

    /** With a decimal point or a decimal comma. */
    double number(int index) throws UserException {
        double value = word(index).length() < 100 && isNumber(index)
                ? Double.parseDouble(words.get(index).replace(',', '.'))
                : Double.NaN;
        if (!(Math.abs(value) < 1e30)) {
            throw error("not-a-number", words.get(index));
        }
        return value;
    }

    /** In SI, without the binary tail that a product would leave in the project's file. */
    double number(int index, double unit) throws UserException {
        return unit == 1
                ? number(index)
                : new BigDecimal(number(index) * unit)
                        .round(MathContext.DECIMAL64)
                        .round(new MathContext(14))
                        .doubleValue();
    }

    double positive(int index, double unit, EAttribute field) throws UserException {
        if (!(number(index, unit) > 0)) {
            throw error("not-positive", Fields.label(field), words.get(index));
        }
        return number(index, unit);
    }

    /** Hours as a decimal or as h:mm:ss, perhaps followed by another unit or by AM or PM. */
    long seconds(int index) throws UserException {
        double hours = 0;
        if (CLOCK.matcher(word(index)).matches()) {
            String[] parts = words.get(index).replace(',', '.').split(":");
            for (int part = 0; part < parts.length; part++) {
                hours += Double.parseDouble(parts[part]) / Math.pow(60, part);
            }
        } else {
            hours = number(index)
                    * (is(index + 1, "SEC")
                            ? 1 / 3600.0
                            : is(index + 1, "MIN") ? 1 / 60.0 : is(index + 1, "DAY") ? 24 : 1);
        }
        boolean halfDay = is(index + 1, "AM") || is(index + 1, "PM");
        boolean scaled = !CLOCK.matcher(word(index)).matches()
                && (is(index + 1, "SEC") || is(index + 1, "MIN") || is(index + 1, "DAY"));
        if (index + 1 < size() && !halfDay && !scaled && !is(index + 1, "H") && !is(index + 1, "DISABLED")) {
            throw error("not-a-time-unit", words.get(index), words.get(index + 1));
        }
        if (hours < 0 || hours > 1e6 || halfDay && hours >= 13) {
            throw error("not-a-time", words.get(index));
        }
        return Math.round(3600 * (halfDay ? hours % 12 + (is(index + 1, "PM") ? 12 : 0) : hours));
    }
}
