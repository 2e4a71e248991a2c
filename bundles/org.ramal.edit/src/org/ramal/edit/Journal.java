package org.ramal.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.ramal.model.Project;
import org.ramal.text.UserException;

/**
 * Records how to take back each change to a project. It stays attached, so an edit costs what it changes; EMF's change
 * recorder walks the whole project each time.
 */
final class Journal extends EContentAdapter {
    private List<Runnable> inverses;

    Journal(Project project) {
        project.eAdapters().add(this);
    }

    /** Applies an edit, and gives the steps that take it back. */
    List<Runnable> record(Edit edit) throws UserException {
        List<Runnable> recorded = new ArrayList<>();
        inverses = recorded;
        try {
            edit.apply();
            return recorded;
        } catch (UserException | RuntimeException failure) {
            revert(recorded);
            throw failure;
        } finally {
            inverses = null;
        }
    }

    /** Takes changes back, and gives the steps that make them again. */
    List<Runnable> revert(List<Runnable> steps) {
        List<Runnable> recorded = new ArrayList<>();
        inverses = recorded;
        for (int index = steps.size() - 1; index >= 0; index--) {
            steps.get(index).run();
        }
        inverses = null;
        return recorded;
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (change.isTouch()) {
            return;
        }
        if (inverses == null) {
            throw new IllegalStateException("The project was changed outside an edit: " + change);
        }
        EObject owner = (EObject) change.getNotifier();
        EStructuralFeature feature = (EStructuralFeature) change.getFeature();
        Object old = change.getOldValue();
        inverses.add(feature.isMany() ? inverse(list(owner, feature), change) : () -> owner.eSet(feature, old));
    }

    @SuppressWarnings("unchecked")
    private static EList<Object> list(EObject owner, EStructuralFeature feature) {
        return (EList<Object>) owner.eGet(feature);
    }

    private static Runnable inverse(EList<Object> list, Notification change) {
        int position = change.getPosition();
        Object old = change.getOldValue();
        Object added = change.getNewValue();
        return switch (change.getEventType()) {
            case Notification.ADD -> () -> list.remove(position);
            case Notification.REMOVE -> () -> list.add(position, old);
            case Notification.SET -> () -> list.set(position, old);
            case Notification.MOVE -> () -> list.move((int) old, position);
            case Notification.ADD_MANY -> {
                int count = ((Collection<?>) added).size();
                yield () -> IntStream.range(0, count).forEach(index -> list.remove(position + count - 1 - index));
            }
            case Notification.REMOVE_MANY -> {
                Object[] removed = ((Collection<?>) old).toArray();
                // EMF gives no positions when the list was cleared.
                yield () -> IntStream.range(0, removed.length)
                        .forEach(index ->
                                list.add(added instanceof int[] places ? places[index] : index, removed[index]));
            }
            default -> throw new IllegalStateException("Unknown change " + change);
        };
    }

    @Override
    protected void removeAdapter(Notifier removed) {
        // A removed object may be changed before the edit ends, and undo brings it back.
    }
}
