package org.ramal.model.field;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.model.Identified;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The fields of the model. Units and ranges come from the annotations in {@code ramal.ecore}. */
public final class Fields {
    static final Messages MESSAGES = Messages.beside(Fields.class);

    private static final String ANNOTATION = "urn:ramal:field";
    private static final Map<String, Unit> UNITS = Map.ofEntries(
            Map.entry("m", Unit.METRE),
            Map.entry("mm", Unit.MILLIMETRE),
            Map.entry("mca", Unit.METRE_OF_WATER),
            Map.entry("m2", Unit.SQUARE_METRE),
            Map.entry("m3", Unit.CUBIC_METRE),
            Map.entry("L", Unit.LITRE),
            Map.entry("L/s", Unit.LITRE_PER_SECOND),
            Map.entry("m3/h", Unit.CUBIC_METRE_PER_HOUR),
            Map.entry("%", Unit.PERCENT),
            Map.entry("kW", Unit.KILOWATT),
            Map.entry("rpm", Unit.of("rpm", "rotation", 1, 0)),
            Map.entry("kg.m2", Unit.of("kg·m²", "inertia", 1, 4)),
            // A motor's rating is a designation, stored as it is written.
            Map.entry("cv", Unit.of("cv", "motor rating", 1, 2)),
            // Hours a day are stored as hours, since nobody would read 57600.
            Map.entry("h", Unit.of("h", "hours a day", 1, 1)));
    private static final Map<EAttribute, Field> FIELDS = new ConcurrentHashMap<>();
    private static final Map<EClass, List<Field>> NUMBERS = new ConcurrentHashMap<>();

    private Fields() {}

    public static Field of(EAttribute attribute) {
        return FIELDS.computeIfAbsent(attribute, Fields::describe);
    }

    /** The single-valued numeric fields of a class, inherited ones included. */
    public static List<Field> numbers(EClass type) {
        return NUMBERS.computeIfAbsent(
                type,
                key -> key.getEAllAttributes().stream()
                        .filter(Fields::isNumber)
                        .map(Fields::of)
                        .toList());
    }

    public static boolean isNumber(EAttribute attribute) {
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        return !attribute.isMany() && (type == Double.class || type == double.class || type == int.class);
    }

    public static Text label(EStructuralFeature feature) {
        return MESSAGES.text(feature.getEContainingClass().getName() + "." + feature.getName());
    }

    public static Text label(EClass type) {
        return MESSAGES.text(type.getName());
    }

    public static Text label(org.eclipse.emf.common.util.Enumerator literal) {
        return MESSAGES.text(literal.getClass().getSimpleName() + "." + literal.getLiteral());
    }

    /** The key of a figure that is one of an object's numbers, such as {@code Pipe[id=T1].length}. */
    public static String key(Identified owner, EAttribute attribute) {
        return owner.eClass().getName() + "[id=" + owner.getId() + "]." + attribute.getName();
    }

    /** An object's kind and id, such as "Trecho T12". */
    public static Text name(Identified element) {
        return Text.join(" ", List.of(label(element.eClass()), Text.of(element.getId())));
    }

    private static Field describe(EAttribute attribute) {
        String symbol = EcoreUtil.getAnnotation(attribute, ANNOTATION, "unit");
        String interval = EcoreUtil.getAnnotation(attribute, ANNOTATION, "range");
        boolean whole = attribute.getEAttributeType().getInstanceClass() == int.class;
        Unit unit = symbol != null ? UNITS.get(symbol) : whole ? Unit.COUNT : Unit.NONE;
        return new Field(
                attribute,
                label(attribute),
                unit,
                interval == null ? Range.ANY : Range.parse(interval).in(unit));
    }
}
