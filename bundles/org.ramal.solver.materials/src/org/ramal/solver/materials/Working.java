package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.formula.Span;
import org.ramal.core.result.Figure;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Pipe;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Writes how a quantity was reached, and where. */
final class Working {
    private static final String EQUALS = " = ";

    private Working() {}

    /** Such as "3 × b² = 3 × 1,5²". Both sides take the factors, so that the equation holds. Ones are left out. */
    static Text steps(Figure figure, double... factors) {
        return locale -> {
            StringBuilder times = new StringBuilder();
            for (double factor : factors) {
                if (factor != 1) {
                    times.append(Unit.NONE.showPlain(factor).in(locale)).append(" × ");
                }
            }
            return figure.derivation().stream()
                    .flatMap(derivation -> Stream.of(derivation.symbolic(locale), derivation.substituted(locale)))
                    .map(Working::line)
                    .distinct()
                    .map(side -> times + (!times.isEmpty() && side.matches(".*[+−/].*") ? "(" + side + ")" : side))
                    .collect(Collectors.joining(EQUALS));
        };
    }

    private static String line(List<Span> spans) {
        return Span.plain(spans).replaceAll("\\^2(?![\\d.,])", "²").replaceAll("\\^3(?![\\d.,])", "³");
    }

    /** Such as "bomba B1" or "nós 3, 5", since an identifier alone may look like a factor. */
    static Text place(Collection<? extends Element> elements) {
        List<? extends Element> all = elements.stream().distinct().toList();
        Text ids = Text.listing(all.stream().map(Element::getId).toList());
        if (all.size() == 1) {
            return locale -> Fields.label(all.get(0).eClass()).in(locale).toLowerCase(locale) + " " + ids.in(locale);
        }
        boolean nodes = all.stream().allMatch(Junction.class::isInstance);
        boolean pipes = all.stream().allMatch(Pipe.class::isInstance);
        return MESSAGES.text(nodes ? "sum.nodes" : pipes ? "sum.pipes" : "sum.places", ids);
    }

    /** The steps, followed by their place and their note, where they have any. */
    static Text term(Text steps, Collection<? extends Element> elements, String note) {
        List<Text> about = new ArrayList<>();
        if (!elements.isEmpty()) {
            about.add(place(elements));
        }
        if (note != null) {
            about.add(Text.of(note));
        }
        return about.isEmpty() ? steps : MESSAGES.text("sum.part", steps, Text.join("; ", about));
    }

    /** A plus sign between two equations would read as one false equation, so a word joins those. */
    static Text sum(List<Text> terms) {
        return locale -> {
            List<String> written = terms.stream().map(term -> term.in(locale)).toList();
            boolean equations = written.stream().anyMatch(term -> term.contains(EQUALS));
            return String.join(equations ? "; " + MESSAGES.text("sum.plus").in(locale) + " " : " + ", written);
        };
    }
}
