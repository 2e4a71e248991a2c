package org.ramal.edit.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.Identified;
import org.ramal.model.Link;
import org.ramal.model.Located;
import org.ramal.model.Node;
import org.ramal.model.Point;
import org.ramal.model.Project;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;

/** Copied elements, with the nodes and catalogue rows that they need, so that they paste into any open project. */
public final class Clip {
    private final List<EObject> objects;
    private final Place centre;

    public Clip(Scene scene, Collection<? extends Element> selected) {
        Set<EObject> wanted = new LinkedHashSet<>(Clusters.withMembers(scene.graph(), selected));
        for (EObject object : List.copyOf(wanted)) {
            if (object instanceof Link link) {
                Stream.of(link.getFrom(), link.getTo()).filter(Objects::nonNull).forEach(wanted::add);
            }
        }
        List<Element> elements = wanted.stream().map(Element.class::cast).toList();
        for (Iterator<EObject> all = EcoreUtil.getAllContents(elements); all.hasNext(); ) {
            all.next().eCrossReferences().stream()
                    .filter(target -> !(target instanceof Element))
                    .forEach(wanted::add);
        }
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        objects = List.copyOf(copier.copyAll(wanted));
        copier.copyReferences();
        for (Element element : elements) {
            if (element instanceof Node node && !Measures.isPlaced(node) && copier.get(node) instanceof Node copy) {
                copy.setX(scene.place(node).x());
                copy.setY(scene.place(node).y());
                copy.setSketched(true);
            }
        }
        centre = scene.extent(elements).map(Box::centre).orElse(new Place(0, 0));
    }

    public Place centre() {
        return centre;
    }

    /** Adds the copies around a place, with new ids, and gives them. */
    public List<Element> paste(Scene scene, Place at) {
        Geometry.pin(scene);
        WaterSystem system = scene.system();
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        Elements elements = new Elements(system);
        List<Element> pasted = new ArrayList<>();
        for (EObject object : objects) {
            if (object instanceof Element) {
                pasted.add((Element) copier.copy(object));
            }
        }
        Map<EObject, EObject> rows = new HashMap<>();
        objects.stream()
                .filter(object -> !(object instanceof Element))
                .forEach(row -> rows.put(row, catalogueRow((Project) system.eContainer(), (Identified) row)));
        copier.copyReferences();
        copier.forEach((original, copy) -> original.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment() && rows.containsKey(original.eGet(reference)))
                .forEach(reference -> copy.eSet(reference, rows.get(original.eGet(reference)))));
        for (Element element : pasted) {
            shift(element, at.x() - centre.x(), at.y() - centre.y());
            elements.add(element);
        }
        Geometry.attach(
                system,
                pasted.stream()
                        .filter(element -> element instanceof House house && house.getPipe() == null)
                        .map(House.class::cast)
                        .toList());
        return pasted;
    }

    private static void shift(Element element, double dx, double dy) {
        if (element instanceof Located located && Measures.isPlaced(located)) {
            located.setX(located.getX() + dx);
            located.setY(located.getY() + dy);
        }
        if (element instanceof Node node) {
            node.setSurveyedGround(null);
        } else if (element instanceof Link link) {
            for (Point vertex : Measures.vertices(link)) {
                vertex.setX(vertex.getX() + dx);
                vertex.setY(vertex.getY() + dy);
            }
        }
    }

    /** The project's own row when it is the same in every figure, and otherwise a copy under a free id. */
    @SuppressWarnings("unchecked")
    private static Identified catalogueRow(Project project, Identified row) {
        EReference containment = project.eClass().getEAllContainments().stream()
                .filter(list -> list.getEReferenceType().isInstance(row))
                .findFirst()
                .orElseThrow();
        List<Identified> rows = (List<Identified>) project.eGet(containment);
        Optional<Identified> namesake =
                rows.stream().filter(other -> other.getId().equals(row.getId())).findFirst();
        if (namesake.isPresent() && EcoreUtil.equals(namesake.get(), row)) {
            return namesake.get();
        }
        Identified copy = EcoreUtil.copy(row);
        if (namesake.isPresent()) {
            copy.setId(new Ids(rows).next(row.getId() + "-"));
        }
        rows.add(copy);
        return copy;
    }
}
