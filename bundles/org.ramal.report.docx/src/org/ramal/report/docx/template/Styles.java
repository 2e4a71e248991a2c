package org.ramal.report.docx.template;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Completes a template's styles with the report's, and keeps the numbering that they need. */
final class Styles {
    private Styles() {}

    /**
     * Word names its styles in English and gives them ids in the user's language, so they are matched by name.
     *
     * @return the id that each of our styles has among theirs
     */
    static Map<String, String> merge(Element ours, Element theirs) {
        Map<String, Element> byName = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Element style : WordXml.all(theirs, "style")) {
            if (!id(style).isEmpty()) {
                byName.put(name(style), style);
                taken.add(id(style));
            }
        }
        boolean hasDefault = byName.values().stream()
                .anyMatch(style -> "paragraph".equals(type(style))
                        && style.hasAttributeNS(WordXml.WORD, "default")
                        && WordXml.isOn(WordXml.attribute(style, "default")));
        Map<String, String> ids = new HashMap<>();
        List<Element> added = new ArrayList<>();
        for (Element style : WordXml.all(ours, "style")) {
            while (byName.containsKey(name(style)) && !type(style).equals(type(byName.get(name(style))))) {
                WordXml.set(WordXml.child(style, "name").orElseThrow(), "val", "Ramal " + name(style));
            }
            if (byName.containsKey(name(style))) {
                ids.put(id(style), id(byName.get(name(style))));
                continue;
            }
            String id = "Ramal" + id(style);
            while (!taken.add(id)) {
                id += "0";
            }
            ids.put(id(style), id);
            Element copy =
                    (Element) theirs.appendChild(theirs.getOwnerDocument().importNode(style, true));
            WordXml.set(copy, "styleId", id);
            if (hasDefault) {
                copy.removeAttributeNS(WordXml.WORD, "default");
            }
            added.addAll(WordXml.all(copy, "basedOn", "next"));
        }
        added.forEach(reference -> WordXml.set(reference, "val", ids.get(WordXml.attribute(reference, "val"))));
        return ids;
    }

    /** Sets the language of all text, whatever language the styles had. */
    static void setLanguage(Element styles, String language) {
        Element defaults = styles;
        for (String name : List.of("docDefaults", "rPrDefault", "rPr")) {
            Element parent = defaults;
            defaults = WordXml.child(parent, name).orElseGet(() -> inserted(parent, name, parent.getFirstChild()));
        }
        if (WordXml.child(defaults, "lang").isEmpty()) {
            // Only these may follow it.
            List<Element> later = WordXml.all(defaults, "eastAsianLayout", "specVanish", "oMath", "rPrChange");
            inserted(defaults, "lang", later.isEmpty() ? null : later.get(0));
        }
        WordXml.all(styles, "lang").forEach(each -> WordXml.set(each, "val", language));
    }

    private static Element inserted(Element parent, String name, Node before) {
        return (Element) parent.insertBefore(WordXml.append(parent, name), before);
    }

    private static String id(Element style) {
        return WordXml.attribute(style, "styleId");
    }

    private static String type(Element style) {
        return style.hasAttributeNS(WordXml.WORD, "type") ? WordXml.attribute(style, "type") : "paragraph";
    }

    private static String name(Element style) {
        return WordXml.child(style, "name")
                .map(name -> WordXml.attribute(name, "val").toLowerCase(Locale.ROOT))
                .orElse("");
    }

    /** Removes the lists that only the old text used, with their picture bullets. Says whether any is left. */
    static boolean pruneNumbering(Element numbering, Collection<Element> users) {
        keep(numbering, "num", "numId", values(users, "numId"));
        List<Element> lists = WordXml.all(numbering, "num");
        keep(numbering, "abstractNum", "abstractNumId", values(lists, "abstractNumId"));
        keep(numbering, "numPicBullet", "numPicBulletId", values(List.of(numbering), "lvlPicBulletId"));
        return !lists.isEmpty();
    }

    private static Set<String> values(Collection<Element> roots, String name) {
        return roots.stream()
                .flatMap(root -> WordXml.all(root, name).stream())
                .map(element -> WordXml.attribute(element, "val"))
                .collect(Collectors.toSet());
    }

    private static void keep(Element numbering, String name, String idAttribute, Set<String> ids) {
        WordXml.all(numbering, name).stream()
                .filter(element -> !ids.contains(WordXml.attribute(element, idAttribute)))
                .forEach(WordXml::remove);
    }
}
