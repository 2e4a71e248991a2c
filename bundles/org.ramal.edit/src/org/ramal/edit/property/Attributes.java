package org.ramal.edit.property;

import static org.ramal.model.RamalPackage.Literals.IDENTIFIED__ID;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.ramal.edit.Words;
import org.ramal.edit.graph.Ids;
import org.ramal.model.Identified;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** Makes a property of any attribute of the model, from its field. */
public final class Attributes {
    private Attributes() {}

    public static Property of(EObject owner, EAttribute attribute) {
        Field field = Fields.of(attribute);
        String key = attribute.getEContainingClass().getName() + "." + attribute.getName();
        if (Fields.isNumber(attribute)) {
            return number(key, owner, field);
        }
        if (attribute.getEAttributeType() instanceof EEnum type) {
            return Property.choice(
                    key,
                    field.label(),
                    () -> type.getELiterals().stream()
                            .map(literal -> literal.getInstance())
                            .toList(),
                    literal -> Words.say(Fields.label(literal)),
                    () -> (Enumerator) owner.eGet(attribute),
                    literal -> owner.eSet(attribute, literal == null ? attribute.getDefaultValue() : literal));
        }
        if (attribute.getEAttributeType().getInstanceClass() == boolean.class) {
            return new Property(
                    key,
                    field.label(),
                    Property.Kind.FLAG,
                    () -> (Boolean) owner.eGet(attribute) ? Property.yes() : Property.no(),
                    (words, reading) -> owner.eSet(attribute, Property.isYes(words)));
        }
        return new Property(
                key,
                field.label(),
                Property.Kind.TEXT,
                () -> Objects.toString(owner.eGet(attribute), ""),
                (words, reading) -> {
                    if (attribute == IDENTIFIED__ID) {
                        Ids.rename((Identified) owner, words.strip());
                    } else {
                        owner.eSet(attribute, words.isBlank() ? null : words.strip());
                    }
                });
    }

    private static Property number(String key, EObject owner, Field field) {
        EAttribute attribute = field.attribute();
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        Supplier<String> getter = () -> field.shown(owner) == null || type == int.class && field.shown(owner) == 0
                ? ""
                : Numbers.plain(field.shown(owner), Locale.getDefault());
        Property.Setter setter = (words, reading) -> {
            if (words.isBlank()) {
                if (type == double.class) {
                    throw Words.refusal("value.required", field.label());
                }
                owner.eSet(attribute, attribute.getDefaultValue());
            } else {
                double value = checked(field, reading.number(words));
                if (type == int.class && (value != Math.rint(value) || value > Integer.MAX_VALUE)) {
                    throw Words.refusal("number.not-whole", words);
                }
                owner.eSet(attribute, type == int.class ? (Object) (int) value : (Object) si(field.unit(), value));
            }
        };
        return new Property(key, field.label(), Property.Kind.NUMBER, getter, setter)
                .in(field.unit().symbol())
                .checked(() -> field.problem(owner));
    }

    public static double checked(Field field, double value) throws UserException {
        Optional<Text> problem = field.range().problem(field.label(), value, field.unit());
        if (problem.isPresent()) {
            throw new UserException(problem.get());
        }
        return value;
    }

    /** In decimal arithmetic, so that 2,6 L/s is saved as 0.0026 and not with a tail of digits. */
    static double si(Unit unit, double value) {
        return BigDecimal.valueOf(value)
                .multiply(BigDecimal.valueOf(unit.siFactor()))
                .doubleValue();
    }
}
