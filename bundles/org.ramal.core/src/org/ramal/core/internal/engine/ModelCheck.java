package org.ramal.core.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ramal.core.result.Finding;
import org.ramal.model.Element;
import org.ramal.model.Identified;
import org.ramal.model.Link;
import org.ramal.model.Pipe;
import org.ramal.model.WaterSystem;
import org.ramal.model.field.Field;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;

/** Holds the numbers of the model against their ranges, once for each element. */
final class ModelCheck {
    private final Map<Identified, Finding> problems = new IdentityHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Set<Identified> catalogueRows = Collections.newSetFromMap(new IdentityHashMap<>());

    ModelCheck(WaterSystem system) {
        system.getNodes().forEach(this::check);
        system.getLinks().forEach(this::check);
        system.getHouses().forEach(this::check);
    }

    /** What is wrong with the system's elements. A catalogue row is reported only when a solver uses it. */
    List<Finding> findings() {
        return findings;
    }

    synchronized Finding problem(Identified owner) {
        if (!(owner instanceof Element) && catalogueRows.add(owner)) {
            numbers(owner, owner);
        }
        return problems.isEmpty() ? null : problems.get(owner);
    }

    private void check(Element element) {
        numbers(element, element);
        if (element instanceof Link link && (link.getFrom() == null || link.getTo() == null)) {
            add(link, Finding.input(SystemRun.MESSAGES, "link-without-end", Fields.name(link)));
        } else if (element instanceof Pipe pipe && pipe.getLength() == null && Measures.length(pipe) == 0) {
            add(pipe, Finding.input(SystemRun.MESSAGES, "length-zero", Fields.name(pipe)));
        }
    }

    private void numbers(EObject object, Identified owner) {
        for (Field field : Fields.numbers(object.eClass())) {
            if (object.eIsSet(field.attribute())) {
                Optional<Text> problem = field.problem(object);
                if (problem.isPresent()) {
                    add(owner, Finding.input(SystemRun.MESSAGES, "invalid-value", Fields.name(owner), problem.get()));
                }
            }
        }
        for (EReference containment : object.eClass().getEAllContainments()) {
            if (object.eIsSet(containment)) {
                for (Object part : (List<?>) object.eGet(containment)) {
                    numbers((EObject) part, owner);
                }
            }
        }
    }

    private void add(Identified owner, Finding finding) {
        if (owner instanceof Element element) {
            Finding located = finding.at(element);
            findings.add(located);
            problems.putIfAbsent(owner, located);
        } else {
            problems.putIfAbsent(owner, finding);
        }
    }
}
