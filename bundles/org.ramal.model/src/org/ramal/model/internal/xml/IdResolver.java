package org.ramal.model.internal.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ramal.model.Identified;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;

/** Finds objects by id. An id is unique within the list that holds its object, such as the nodes of one system. */
final class IdResolver {
    private final Map<List<?>, Map<String, Identified>> byList = new IdentityHashMap<>();

    /** Adds an object that is in its container already, and says what is wrong with its id, if anything. */
    Optional<Text> add(Identified object) {
        if (object.getId() == null || object.getId().isBlank()) {
            return Optional.of(Format.MESSAGES.text("id.missing", Fields.label(object.eClass())));
        }
        List<?> list = (List<?>) object.eContainer().eGet(object.eContainmentFeature());
        Identified other = byList.computeIfAbsent(list, key -> new HashMap<>()).putIfAbsent(object.getId(), object);
        return other == null ? Optional.empty() : Optional.of(Format.MESSAGES.text("id.twice", Fields.name(object)));
    }

    /** The object of a type and id in the nearest container of the referrer that holds such objects, or null. */
    Identified find(EObject referrer, EClass type, String id) {
        for (EObject scope = referrer.eContainer(); scope != null; scope = scope.eContainer()) {
            for (EReference containment : scope.eClass().getEAllContainments()) {
                if (containment.getEReferenceType().isSuperTypeOf(type)) {
                    Identified found = byList.getOrDefault(scope.eGet(containment), Map.of())
                            .get(id);
                    return type.isInstance(found) ? found : null;
                }
            }
        }
        return null;
    }

    /** Names an object in a message: itself or its nearest container that has an id, after its system. */
    static Text place(EObject object) {
        List<Text> names = new ArrayList<>();
        for (EObject scope = object; scope != null; scope = scope.eContainer()) {
            if (scope instanceof Identified named) {
                names.add(0, Fields.name(named));
            } else if (scope instanceof WaterSystem system) {
                names.add(0, Text.of(system.getName()));
            }
        }
        return names.isEmpty() ? Fields.label(object.eClass()) : Text.join(", ", names);
    }
}
