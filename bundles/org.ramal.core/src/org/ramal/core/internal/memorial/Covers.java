package org.ramal.core.internal.memorial;

import static org.ramal.core.internal.memorial.MemorialComposer.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.PROJECT__ART;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CLIENT;
import static org.ramal.model.RamalPackage.Literals.PROJECT__CREA;
import static org.ramal.model.RamalPackage.Literals.PROJECT__DATE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__ENGINEER;
import static org.ramal.model.RamalPackage.Literals.PROJECT__LOCALITY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__MUNICIPALITY;
import static org.ramal.model.RamalPackage.Literals.PROJECT__OFFICE;
import static org.ramal.model.RamalPackage.Literals.PROJECT__REVISION;
import static org.ramal.model.RamalPackage.Literals.PROJECT__STATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.ramal.core.document.Document;
import org.ramal.core.result.Picture;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.Project;
import org.ramal.model.field.Fields;
import org.ramal.text.Text;

/** The cover and the signature of a project's documents. */
public final class Covers {
    /** These are left as a blank to fill in by hand, since no report is accepted without them. */
    private static final List<EAttribute> ESSENTIAL =
            List.of(PROJECT__CLIENT, PROJECT__LOCALITY, PROJECT__ENGINEER, PROJECT__CREA, PROJECT__ART);

    private Covers() {}

    public static Document.Cover of(ProjectResults results, Text kind, Locale locale) {
        Project project = results.project();
        List<Document.Entry> entries = Stream.of(
                        PROJECT__CLIENT,
                        PROJECT__LOCALITY,
                        PROJECT__MUNICIPALITY,
                        PROJECT__STATE,
                        PROJECT__OFFICE,
                        PROJECT__ENGINEER,
                        PROJECT__CREA,
                        PROJECT__ART,
                        PROJECT__REVISION,
                        PROJECT__DATE)
                .filter(field -> isFilled(value(project, field)) || ESSENTIAL.contains(field))
                .map(field -> new Document.Entry(Fields.label(field).in(locale), orBlank(value(project, field))))
                .toList();
        List<String> signature = new ArrayList<>(List.of(
                isFilled(project.getEngineer())
                        ? project.getEngineer()
                        : Fields.label(PROJECT__ENGINEER).in(locale),
                "CREA " + orBlank(project.getCrea()),
                "ART " + orBlank(project.getArt())));
        Objects.toString(project.getSignature(), "")
                .lines()
                .filter(Covers::isFilled)
                .forEach(signature::add);
        return new Document.Cover(
                kind.in(locale),
                isFilled(project.getTitle())
                        ? project.getTitle()
                        : MESSAGES.text("untitled").in(locale),
                entries,
                signature,
                results.isComplete() ? "" : MESSAGES.text("incomplete").in(locale),
                Picture.decode(Text.EMPTY, project.getLogo()));
    }

    /** Such as "Rev. 2 – 05/03/2026", for a title block; empty when the project has neither. */
    public static String edition(Project project) {
        return Stream.of(isFilled(project.getRevision()) ? "Rev. " + project.getRevision() : null, project.getDate())
                .filter(Covers::isFilled)
                .collect(Collectors.joining(" – "));
    }

    private static String value(Project project, EAttribute field) {
        if (field == PROJECT__MUNICIPALITY) {
            return Whereabouts.of(project).municipality();
        }
        return field == PROJECT__STATE ? Whereabouts.of(project).state() : (String) project.eGet(field);
    }

    public static boolean isFilled(String text) {
        return text != null && !text.isBlank();
    }

    private static String orBlank(String text) {
        return isFilled(text) ? text : "_".repeat(24);
    }
}
