package org.ramal.edit.graph;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ramal.core.result.ElementId;
import org.ramal.edit.Words;
import org.ramal.model.Acceptance;
import org.ramal.model.Element;
import org.ramal.model.Identified;
import org.ramal.model.WaterSystem;
import org.ramal.text.UserException;

/** Makes and changes ids, which are unique within their list. */
public final class Ids {
    private final List<? extends Identified> list;
    private final Predicate<String> taken;
    private final Map<String, Long> last = new HashMap<>();

    public Ids(List<? extends Identified> list) {
        this(list, id -> list.stream().anyMatch(item -> id.equals(item.getId())));
    }

    Ids(List<? extends Identified> list, Predicate<String> taken) {
        this.list = list;
        this.taken = taken;
    }

    /** The prefix with a number above all those in use, so that a deleted element's id is not handed on at once. */
    public String next(String prefix) {
        long number = last.computeIfAbsent(
                prefix,
                key -> list.stream()
                        .map(Identified::getId)
                        .filter(id -> id != null && id.startsWith(prefix) && isNumber(id.substring(prefix.length())))
                        .mapToLong(id -> Long.parseLong(id.substring(prefix.length())))
                        .max()
                        .orElse(0));
        do {
            number++;
        } while (taken.test(prefix + number));
        last.put(prefix, number);
        return prefix + number;
    }

    static boolean isNumber(String text) {
        return !text.isEmpty() && text.length() < 15 && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }

    /** @throws UserException when the id is blank, or another item of the same list has it */
    public static void rename(Identified item, String id) throws UserException {
        if (id.isBlank()) {
            throw Words.refusal("id.blank");
        }
        List<?> rivals = item instanceof Element element
                ? IdIndex.find(
                        (WaterSystem) item.eContainer(),
                        new ElementId(ElementId.of(element).kind(), id))
                : (List<?>) item.eContainer().eGet(item.eContainmentFeature());
        for (Object other : rivals) {
            if (other != item && id.equals(((Identified) other).getId())) {
                throw Words.refusal("id.taken", id);
            }
        }
        if (item instanceof Element element) {
            rename((WaterSystem) item.eContainer(), Map.of(element, id));
        } else {
            item.setId(id);
        }
    }

    /** Gives elements new ids at once, and takes their accepted findings along. */
    static void rename(WaterSystem system, Map<Element, String> ids) {
        Map<Acceptance, Element> owners = owners(system);
        ids.forEach(Element::setId);
        owners.forEach((acceptance, element) -> acceptance.setElement(element.getId()));
    }

    /** The element of each acceptance. One whose id both a node and a link have is left out, and so lapses if they part. */
    static Map<Acceptance, Element> owners(WaterSystem system) {
        Map<Acceptance, Element> owners = new LinkedHashMap<>();
        for (Acceptance acceptance : system.getAcceptances()) {
            List<Element> named = Stream.of(ElementId.Kind.NODE, ElementId.Kind.LINK)
                    .flatMap(kind -> IdIndex.find(system, new ElementId(kind, acceptance.getElement())).stream())
                    .toList();
            if (named.size() == 1) {
                owners.put(acceptance, named.get(0));
            }
        }
        return owners;
    }
}
