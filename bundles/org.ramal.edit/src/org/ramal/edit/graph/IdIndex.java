package org.ramal.edit.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.result.ElementId;
import org.ramal.model.Element;
import org.ramal.model.RamalPackage;
import org.ramal.model.WaterSystem;

/** A system's elements by id. It follows each change, so that thousands of pasted rows need no search each. */
public final class IdIndex extends EContentAdapter {
    /** Lists, since two elements may share an id in the middle of a renumbering. */
    private final Map<ElementId, List<Element>> elements = new HashMap<>();

    private IdIndex() {}

    /** Call it inside an edit. The first call for a system builds its index. */
    public static List<Element> find(WaterSystem system, ElementId id) {
        IdIndex index = (IdIndex) EcoreUtil.getExistingAdapter(system, IdIndex.class);
        if (index == null) {
            index = new IdIndex();
            system.eAdapters().add(index);
        }
        return List.copyOf(index.elements.getOrDefault(id, List.of()));
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == IdIndex.class;
    }

    @Override
    protected void setTarget(EObject added) {
        if (added instanceof Element element) {
            enter(element);
        } else if (added instanceof WaterSystem) {
            super.setTarget(added);
        }
    }

    @Override
    protected void unsetTarget(EObject removed) {
        if (removed instanceof Element element) {
            leave(element, element.getId());
        }
    }

    @Override
    public void notifyChanged(Notification change) {
        if (change.getNotifier() instanceof WaterSystem) {
            super.notifyChanged(change);
        } else if (change.getNotifier() instanceof Element element
                && change.getFeature() == RamalPackage.Literals.IDENTIFIED__ID) {
            leave(element, change.getOldStringValue());
            enter(element);
        }
    }

    private void enter(Element element) {
        elements.computeIfAbsent(ElementId.of(element), id -> new ArrayList<>(1))
                .add(element);
    }

    private void leave(Element element, String id) {
        elements.computeIfPresent(new ElementId(ElementId.of(element).kind(), id), (key, named) -> {
            named.remove(element);
            return named.isEmpty() ? null : named;
        });
    }
}
