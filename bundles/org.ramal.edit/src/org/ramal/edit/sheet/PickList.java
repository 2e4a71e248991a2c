package org.ramal.edit.sheet;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Things to choose from by searching, for a cell in which a piece or a code is typed. */
public final class PickList {
    /** @param characters about how wide it is */
    public record Heading(Text label, int characters, boolean numeric) {}

    /**
     * One thing to choose.
     *
     * @param shown its words under each heading
     * @param written what choosing it types, by the sheet's column
     */
    public record Pick(List<String> shown, Map<Integer, String> written) {}

    /** Makes the list, which may be long, when it is asked for. */
    @FunctionalInterface
    public interface Source<T> {
        /** @param row null for the blank row at the end */
        PickList of(T row) throws UserException;
    }

    private final List<Heading> headings;
    private final List<Pick> picks;
    private final List<String> folded;
    private final String hint;

    /** @param hint the words to search for at first */
    PickList(List<Heading> headings, List<Pick> picks, String hint) {
        this.headings = headings;
        this.picks = picks;
        this.hint = hint;
        folded = picks.stream()
                .map(pick -> Naming.folded(String.join(" ", pick.shown())))
                .toList();
    }

    public List<Heading> headings() {
        return headings;
    }

    public String hint() {
        return hint;
    }

    /** Those that hold all the words, in any order, case and accents. */
    public List<Pick> search(String words) {
        Predicate<String> matches = holding(words);
        return IntStream.range(0, picks.size())
                .filter(index -> matches.test(folded.get(index)))
                .mapToObj(picks::get)
                .toList();
    }

    /** Tests text that is folded already. */
    static Predicate<String> holding(String words) {
        List<String> sought = List.of(Naming.folded(words).strip().split("\\s+"));
        return text -> sought.stream().allMatch(text::contains);
    }
}
