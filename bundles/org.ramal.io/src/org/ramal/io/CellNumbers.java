package org.ramal.io;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ramal.text.Languages;
import org.ramal.text.TypedNumber;

/** Reads the numbers in the cells of one file, which may have decimal commas or decimal points. */
public final class CellNumbers {
    /** Such as 1.834, which is a small number or a large one. */
    private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final Set<Character> decimals = new HashSet<>();

    /** Says that the file has this decimal separator. */
    public void expect(char decimal) {
        decimals.add(decimal);
    }

    /** A number that can be read in one way alone tells which separator the file uses. */
    public void learn(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last >= 0 && !TWO_WAYS.matcher(number).matches()) {
            char separator = number.charAt(last);
            decimals.add(number.indexOf(separator) == last ? separator : separator == '.' ? ',' : '.');
        }
    }

    /** What a cell can mean: nothing when it is no number, and a small and a large one when the file does not tell. */
    public List<Double> readings(String cell) {
        String digits = cell.replaceAll("(?<=\\d) (?=\\d{3}\\b)", "");
        if (!TWO_WAYS.matcher(digits).matches()) {
            return TypedNumber.readings(digits, Languages.PORTUGUESE).stream()
                    .limit(1)
                    .toList();
        }
        double small = Double.parseDouble(digits.replace(',', '.'));
        double large = Double.parseDouble(digits.replaceAll("[.,]", ""));
        if (decimals.size() != 1) {
            return List.of(small, large);
        }
        return List.of(digits.indexOf(decimals.iterator().next()) >= 0 ? small : large);
    }
}
