package org.ramal.model.field;

import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/**
 * How users see an attribute of the model.
 *
 * @param unit the unit shown to users
 * @param range the allowed values, in that unit
 */
public record Field(EAttribute attribute, Text label, Unit unit, Range range) {
    /** The number that an object holds, in this field's unit, or null when none is typed. */
    public Double shown(EObject owner) {
        return owner.eGet(attribute) instanceof Number stored
                ? Double.valueOf(unit.fromSi(stored.doubleValue()))
                : null;
    }

    /** What is wrong with the number that an object holds; empty when it is absent or in range. */
    public Optional<Text> problem(EObject owner) {
        Double value = shown(owner);
        return value == null ? Optional.empty() : range.problem(label, value, unit);
    }
}
