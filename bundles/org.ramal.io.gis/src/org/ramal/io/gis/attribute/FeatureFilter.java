package org.ramal.io.gis.attribute;

import static org.ramal.io.gis.attribute.Attribute.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.Sketch;
import org.ramal.model.internal.common.Naming;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.UserException;

/** Keeps the features that {@code --where} asks for. Values of one field are alternatives, and every field must agree. */
public final class FeatureFilter {
    private static final String OPTION = "where";
    private static final int MOST_VALUES = 60;
    private static final Pattern TERM = Pattern.compile("(?s)(.+?)(!?=)(.*)");

    private record Term(String field, boolean equal, String value) {
        boolean matches(Feature feature) {
            String own = feature.properties().getOrDefault(field, "").strip();
            List<Double> number = TypedNumber.readings(own, Languages.ENGLISH);
            return Naming.folded(own).equals(Naming.folded(value))
                    || !number.isEmpty()
                            && TypedNumber.readings(value, Languages.ENGLISH).contains(number.get(0));
        }
    }

    private FeatureFilter() {}

    private static List<Term> terms(Importer.Request request) throws UserException {
        List<Term> terms = new ArrayList<>();
        for (String given : request.option(OPTION)) {
            Matcher term = TERM.matcher(given);
            if (term.matches()) {
                terms.add(new Term(
                        term.group(1).strip(),
                        "=".equals(term.group(2)),
                        term.group(3).strip()));
            } else if (!given.isBlank()) {
                throw new UserException(MESSAGES.text("bad-where", request.file(), given));
            }
        }
        return terms;
    }

    /** The terms whose field a layer has. */
    private static List<Term> terms(Sketch.Layer layer, Importer.Request request) throws UserException {
        Set<String> names =
                request.option(OPTION).isEmpty() ? Set.of() : LayerFields.namesOf(layer.features().stream());
        return terms(request).stream()
                .flatMap(term -> LayerFields.find(layer, names, term.field()).stream()
                        .map(name -> new Term(name, term.equal(), term.value())))
                .distinct()
                .toList();
    }

    public static void apply(
            Sketch sketch, Collection<Sketch.Layer> used, Importer.Request request, List<Finding> findings)
            throws UserException {
        for (Term term : terms(request)) {
            LayerFields.requireField(sketch, term.field(), request);
        }
        for (Sketch.Layer layer : used) {
            List<Term> terms = terms(layer, request);
            if (terms.isEmpty()) {
                continue;
            }
            Collection<List<Term>> wanted = terms.stream()
                    .filter(Term::equal)
                    .collect(Collectors.groupingBy(Term::field))
                    .values();
            Predicate<Feature> kept =
                    feature -> terms.stream().noneMatch(term -> !term.equal() && term.matches(feature))
                            && wanted.stream().allMatch(any -> any.stream().anyMatch(term -> term.matches(feature)));
            if (layer.features().stream().noneMatch(kept)) {
                String field = terms.get(0).field();
                throw new UserException(MESSAGES.text(
                        "nothing-kept", request.file(), layer.name(), field, Text.listing(values(layer, field))));
            }
            int before = layer.features().size();
            layer.features().removeIf(kept.negate());
            findings.add(Imports.finding(
                    Finding.Severity.NOTE,
                    MESSAGES,
                    "filtered",
                    layer.name(),
                    layer.features().size(),
                    before));
        }
    }

    private static List<String> values(Sketch.Layer layer, String field) {
        return layer.features().stream()
                .map(feature -> feature.properties().getOrDefault(field, "").strip())
                .distinct()
                .limit(MOST_VALUES + 1)
                .sorted()
                .toList();
    }

    /** One question for each term in force, and one for a further term, among the fields that have few values. */
    public static List<Importer.Question> questions(Sketch.Layer layer, Importer.Request request) throws UserException {
        List<Term> offered = new ArrayList<>();
        for (String field : LayerFields.namesOf(layer.features().stream())) {
            List<String> values = values(layer, field);
            if (values.size() > 1 && values.size() <= MOST_VALUES) {
                Stream.of(true, false)
                        .forEach(equal -> values.forEach(value -> offered.add(new Term(field, equal, value))));
            }
        }
        List<Importer.Answer> answers =
                new ArrayList<>(List.of(new Importer.Answer(MESSAGES.text("filter.all"), OPTION, "")));
        offered.forEach(term -> answers.add(new Importer.Answer(
                Text.of(term.field() + (term.equal() ? " = " : " ≠ ") + LayerFields.brief(term.value())),
                OPTION,
                layer.name() + ":" + term.field() + (term.equal() ? "=" : "!=") + term.value())));
        return offered.isEmpty()
                ? List.of()
                : IntStream.concat(
                                terms(layer, request).stream()
                                        .mapToInt(offered::indexOf)
                                        .filter(at -> at >= 0),
                                IntStream.of(-1))
                        .mapToObj(at -> new Importer.Question(
                                MESSAGES.text("filter", layer.name()), MESSAGES.text("filter.detail"), answers, at + 1))
                        .toList();
    }
}
