package org.ramal.report.docx.template;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ramal.report.docx.template.Sections.Section;
import org.ramal.text.UserException;
import org.w3c.dom.Element;

/** Chooses the margins, headers and footers of the report among those of a template's sections. */
final class Letterhead {
    private final WordPackage file;
    private final String main;
    private final Map<String, Boolean> shown = new HashMap<>();
    private final Map<Band, String> parts = new LinkedHashMap<>();
    private final Section body;
    private final boolean titlePage;

    Letterhead(WordPackage file, String main, List<Section> sections, boolean evenPages) throws UserException {
        this.file = file;
        this.main = main;
        Section first = sections.get(0);
        Section best = first;
        for (Section section : sections) {
            best = rank(section) >= rank(best) ? section : best;
        }
        body = best;
        boolean cover = false;
        for (String kind : List.of(Band.HEADER, Band.FOOTER)) {
            Optional<String> usual = part(body, new Band(kind, Band.USUAL));
            usual.ifPresent(part -> parts.put(new Band(kind, Band.USUAL), part));
            if (evenPages) {
                Band even = new Band(kind, Band.EVEN);
                part(body, even).or(() -> usual).ifPresent(part -> parts.put(even, part));
            }
            Optional<String> opening = part(first, new Band(kind, Band.USUAL));
            cover |= opening.isPresent() && !opening.equals(usual);
        }

        // A cover is either a section's first page or a section of its own.
        titlePage = first.titlePage || cover || body.titlePage;
        if (titlePage) {
            Section opening = first.titlePage || cover ? first : body;
            for (String kind : List.of(Band.HEADER, Band.FOOTER)) {
                part(opening, new Band(kind, opening.titlePage ? Band.FIRST : Band.USUAL))
                        .ifPresent(part -> parts.put(new Band(kind, Band.FIRST), part));
            }
        }
    }

    /** A header counts most, then an upright page, then a footer, and then the length of the text. */
    private long rank(Section section) throws UserException {
        long merits = (part(section, Band.header(Band.USUAL)).isPresent() ? 4 : 0)
                + (section.landscape ? 0 : 2)
                + (part(section, Band.footer(Band.USUAL)).isPresent() ? 1 : 0);
        return (merits << Integer.SIZE) + section.paragraphs;
    }

    /** Word saves blank headers and footers beside the one that was typed in, and those count as none. */
    private Optional<String> part(Section section, Band band) throws UserException {
        if (!section.bands.containsKey(band)) {
            return Optional.empty();
        }
        WordPackage.Relation relation = file.relations(main).get(section.bands.get(band));
        if (relation == null || !band.kind().equals(relation.kind())) {
            throw file.damaged(main, null);
        }
        if (!shown.containsKey(relation.target())) {
            shown.put(relation.target(), showsSomething(file.xml(relation.target(), band.root())));
        }
        return Optional.of(relation.target()).filter(shown::get);
    }

    private static boolean showsSomething(Element band) {
        return WordXml.all(band, "t").stream()
                        .anyMatch(text -> !text.getTextContent().isBlank())
                || !WordXml.all(band, "drawing", "pict", "object", "tbl", "sym", "fldSimple", "fldChar", "pgNum")
                        .isEmpty()
                || WordXml.all(band, "pBdr").stream()
                        .flatMap(borders -> WordXml.tree(borders).stream())
                        .anyMatch(side -> !List.of("", "nil", "none").contains(WordXml.attribute(side, "val")));
    }

    /** The names of the template's parts. */
    Map<Band, String> parts() {
        return parts;
    }

    Map<String, Integer> margins() {
        return body.margins;
    }

    boolean hasTitlePage() {
        return titlePage;
    }
}
