package org.ramal.io.gis.attribute;

import static org.ramal.io.gis.attribute.Attribute.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Imports;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;
import org.ramal.io.TextFiles;
import org.ramal.model.field.Fields;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.TypedNumber;
import org.ramal.text.UserException;

/** The fields of one layer in one role, and what each is read as. */
public final class LayerFields {
    private static final String OPTION = "column";
    private static final String NONE = "none";

    /** Names of what would change a design. */
    private static final Pattern WEIGHTY =
            Pattern.compile(".*(diam|bitola|materia|rugos|rough|cota|elev|altitu|nivel|level"
                + "|demand|vazao|flow|consum|lotes|ligac|econom|domic|famil|habit|morador|popul|compri|extens|pattern|padrao"
                + "|emitter|valve|valvula|pump|bomba|volume|situac|status|exist|pressao).*|dn.*|q|pop|qlps|qls");

    private static final Pattern UNITS = Pattern.compile("(?i)^(dn|de|ø)\\s*|\\s*(mm|m|l/s)$");

    private final Importer.Request request;
    private final Sketch.Layer layer;
    private final LayerRole role;
    private final SortedSet<String> names = new TreeSet<>();
    private final Map<Attribute, String> fields = new EnumMap<>(Attribute.class);
    private final Map<Attribute, Boolean> withCommas = new EnumMap<>(Attribute.class);
    private final Set<String> declined = new HashSet<>();
    private boolean flowStated;

    public LayerFields(Sketch.Layer layer, LayerRole role, Importer.Request request) throws UserException {
        this.request = request;
        this.layer = layer;
        this.role = role;
        layer.features()
                .forEach(feature -> feature.properties().forEach((name, value) -> {
                    if (!value.isBlank()) {
                        names.add(name);
                    }
                }));
        suggest();
        for (String given : request.option(OPTION)) {
            obey(given);
        }
    }

    static String key(String name) {
        return TextFiles.plain(name).replace(" ", "");
    }

    private void suggest() {
        Map<String, String> keys = names.stream().collect(Collectors.toMap(name -> name, LayerFields::key));
        // The flow of a well or a hydrant is what it can give, and no demand.
        boolean supplies = NetworkData.kindIn(layer.name()).isPresent();
        for (Attribute attribute : Attribute.values()) {
            if (supplies && (attribute == Attribute.FLOW || attribute == Attribute.FLOW_M3H)) {
                continue;
            }
            attribute.names().stream()
                    .flatMap(pattern -> names.stream()
                            .filter(name -> pattern.matcher(keys.get(name)).matches()))
                    .filter(name -> !fields.containsValue(name) && fits(attribute, name))
                    .findFirst()
                    .ifPresent(name -> fields.put(attribute, name));
        }
        // "De" is an outer diameter, unless "Para" makes it the first node.
        if (names.containsAll(List.of("de", "para")) && fields.remove(Attribute.OUTER, "de")) {
            fields.put(Attribute.FROM, "de");
            fields.put(Attribute.TO, "para");
        }
        // A plain "diameter" is a bore in a hydraulic model, and no nominal size has decimals.
        String size = fields.get(Attribute.DN);
        if (size != null
                && Attribute.DN.names().get(1).matcher(key(size)).matches()
                && !has(Attribute.BORE)
                && (has(Attribute.MINOR_LOSS)
                        || values(size).anyMatch(value -> value.matches("[1-9]\\d+[.,]0*[1-9].*")))) {
            fields.put(Attribute.BORE, fields.remove(Attribute.DN));
        }
    }

    private boolean fits(Attribute attribute, String name) {
        return layer.features().stream()
                .anyMatch(feature -> attribute.fits(feature, role)
                        && !feature.properties().getOrDefault(name, "").isBlank());
    }

    private void obey(String given) throws UserException {
        int equals = given.lastIndexOf('=');
        String word = given.substring(equals + 1).strip().toLowerCase(Locale.ROOT);
        Optional<Attribute> meaning = Stream.of(Attribute.values())
                .filter(each -> each.word().equals(word))
                .findFirst();
        if (equals < 1 || meaning.isEmpty() && !NONE.equals(word)) {
            throw new UserException(MESSAGES.text(
                    "bad-column",
                    request.file(),
                    given,
                    Stream.of(Attribute.values()).map(Attribute::word).collect(Collectors.joining(", "))));
        }
        find(layer, names, given.substring(0, equals)).ifPresent(name -> {
            flowStated |= meaning.equals(Optional.of(Attribute.FLOW));
            if (fields.values().remove(name)) {
                declined.add(name);
            }
            meaning.filter(attribute -> fits(attribute, name)).ifPresent(attribute -> fields.put(attribute, name));
        });
    }

    /** The field that {@code FIELD} or {@code LAYER:FIELD} names in a layer. */
    static Optional<String> find(Sketch.Layer layer, Collection<String> names, String given) {
        return Stream.<Predicate<String>>of(
                        name -> given.equalsIgnoreCase(name) || given.equalsIgnoreCase(layer.name() + ":" + name),
                        name -> key(given).equals(key(name))
                                || given.contains(":") && key(given).equals(key(layer.name() + name)))
                .flatMap(test -> names.stream().filter(test))
                .findFirst();
    }

    /** A mistyped field must not pass for one that was read. */
    public static void requireKnown(Sketch sketch, Importer.Request request) throws UserException {
        for (String given : request.option(OPTION)) {
            requireField(
                    sketch, given.substring(0, given.contains("=") ? given.lastIndexOf('=') : given.length()), request);
        }
    }

    static SortedSet<String> namesOf(Stream<Feature> features) {
        SortedSet<String> all = new TreeSet<>();
        features.forEach(feature -> all.addAll(feature.properties().keySet()));
        return all;
    }

    static void requireField(Sketch sketch, String field, Importer.Request request) throws UserException {
        if (sketch.layers().stream()
                .noneMatch(layer ->
                        find(layer, namesOf(layer.features().stream()), field).isPresent())) {
            throw new UserException(
                    MESSAGES.text("no-field", request.file(), field, String.join(", ", namesOf(sketch.features()))));
        }
    }

    public Sketch.Layer layer() {
        return layer;
    }

    public LayerRole role() {
        return role;
    }

    public boolean has(Attribute attribute) {
        return fields.containsKey(attribute);
    }

    /** Whether any feature of that kind has a value for it. */
    public boolean has(Attribute attribute, Feature.Kind kind) {
        return layer.of(kind).anyMatch(feature -> text(feature, attribute).isPresent());
    }

    private Stream<String> values(String name) {
        return layer.features().stream()
                .map(feature -> feature.properties().getOrDefault(name, "").strip())
                .filter(value -> !value.isEmpty());
    }

    Optional<String> text(Feature feature, Attribute attribute) {
        return Optional.ofNullable(attribute.fits(feature, role) ? fields.get(attribute) : null)
                .map(feature.properties()::get)
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    /** Ids are short; a longer name is a description. */
    Optional<String> id(Feature feature, Attribute attribute) {
        return text(feature, attribute)
                .filter(name -> name.length() <= 24 && name.chars().noneMatch(Character::isISOControl));
    }

    Optional<Double> number(Feature feature, Attribute attribute) throws UserException {
        Optional<String> text = text(feature, attribute);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        String typed = UNITS.matcher(text.get()).replaceAll("");
        List<Double> readings = TypedNumber.readings(typed, Languages.PORTUGUESE);
        // Programs write a decimal point and no thousands. Among numbers typed with commas, 1.250 could be either.
        if (readings.isEmpty()
                || readings.size() > 1
                        && withCommas.computeIfAbsent(
                                attribute, key -> values(fields.get(key)).anyMatch(value -> value.contains(",")))) {
            throw refusal(feature, attribute);
        }
        return Optional.of(readings.get(0));
    }

    /** Tables hold a zero where nothing was typed. */
    Optional<Double> positive(Feature feature, Attribute attribute) throws UserException {
        Optional<Double> number = number(feature, attribute).filter(value -> value != 0);
        if (number.isPresent() && (number.get() < 0 || number.get() > 1e7)) {
            throw refusal(feature, attribute);
        }
        return number;
    }

    /** The value, if the model allows it for that property. */
    double allowed(Feature feature, Attribute attribute, double value, EAttribute property) throws UserException {
        if (!Fields.of(property).range().contains(value)
                || property.getEAttributeType().getInstanceClass() == int.class && value != (int) value) {
            throw refusal(feature, attribute);
        }
        return value;
    }

    UserException refusal(Feature feature, Attribute attribute) {
        String value = text(feature, attribute).orElse("");
        return new UserException(MESSAGES.text(
                "bad-value",
                request.file(),
                layer.name(),
                name(feature),
                fields.get(attribute),
                value.substring(0, Math.min(60, value.length())),
                attribute.label()));
    }

    /** How to find a feature: by its id, or else by its place. */
    String name(Feature feature) {
        return id(feature, Attribute.ID)
                .orElseGet(() -> "E " + Math.round(feature.place(0).x()) + " N "
                        + Math.round(feature.place(0).y()));
    }

    /** The layer with the levels of its field in place of its own, where it has them. */
    public Sketch.Layer levelled() throws UserException {
        if (!has(Attribute.GROUND)) {
            return layer;
        }
        List<Feature> features = new ArrayList<>();
        for (Feature feature : layer.features()) {
            double level = number(feature, Attribute.GROUND).orElse(0.0);
            double[] points = feature.points().clone();
            for (int at = 2; at < points.length && level != 0; at += 3) {
                points[at] = level;
            }
            features.add(Feature.of(feature.kind(), points, feature.properties()));
        }
        return new Sketch.Layer(layer.name(), features, layer.unread());
    }

    /** Says what was read as what, and what was not read though it may matter. */
    public void report(List<Finding> findings) {
        if (!fields.isEmpty()) {
            findings.add(Imports.finding(
                    Finding.Severity.NOTE,
                    MESSAGES,
                    "fields-read",
                    layer.name(),
                    Text.join(
                            "; ",
                            fields.entrySet().stream()
                                    .map(field -> MESSAGES.text(
                                            "field-as",
                                            field.getValue(),
                                            field.getKey().label()))
                                    .toList())));
        }
        // Offices give a "vazão" in m³/h as often as in L/s.
        if (has(Attribute.FLOW) && "vazao".equals(key(fields.get(Attribute.FLOW))) && !flowStated) {
            findings.add(Imports.finding(
                    Finding.Severity.WARNING, MESSAGES, "flow-unit", layer.name(), fields.get(Attribute.FLOW)));
        }
        // Another program's results are calculated anew.
        List<String> unread = names.stream()
                .filter(name -> !fields.containsValue(name) && !declined.contains(name))
                .filter(name -> isWeighty(key(name)) && !key(name).startsWith("result"))
                .filter(name -> values(name).anyMatch(value -> !value.matches("-?0*[.,]?0*|false")))
                .toList();
        if (!unread.isEmpty()) {
            findings.add(Imports.finding(
                    Finding.Severity.WARNING, MESSAGES, "fields-unread", layer.name(), Text.listing(unread)));
        }
    }

    private boolean isWeighty(String key) {
        return WEIGHTY.matcher(key).matches()
                || Stream.of(Attribute.values())
                        .filter(attribute -> attribute.compareTo(Attribute.TO) > 0
                                && (role != LayerRole.CONTOURS || attribute == Attribute.GROUND))
                        .anyMatch(attribute -> attribute.names().stream()
                                .anyMatch(pattern -> pattern.matcher(key).matches()));
    }

    /** One for each field. */
    public List<Importer.Question> questions() {
        List<Importer.Question> questions = new ArrayList<>();
        for (String name : names) {
            String field = layer.name() + ":" + name;
            List<Attribute> meanings = Stream.of(Attribute.values())
                    .filter(attribute -> fits(attribute, name))
                    .toList();
            List<Importer.Answer> answers = new ArrayList<>(
                    List.of(new Importer.Answer(MESSAGES.text("attribute.none"), OPTION, field + "=" + NONE)));
            meanings.forEach(
                    meaning -> answers.add(new Importer.Answer(meaning.label(), OPTION, field + "=" + meaning.word())));
            questions.add(new Importer.Question(
                    Text.of(field),
                    Text.of(values(name)
                            .distinct()
                            .limit(3)
                            .map(LayerFields::brief)
                            .collect(Collectors.joining("; "))),
                    answers,
                    1
                            + IntStream.range(0, meanings.size())
                                    .filter(at -> name.equals(fields.get(meanings.get(at))))
                                    .findFirst()
                                    .orElse(-1)));
        }
        return questions;
    }

    static String brief(String value) {
        return (value.length() > 30 ? value.substring(0, 30) + "…" : value).replaceAll("\\s+", " ");
    }
}
