package org.ramal.report.general.delivery;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.model.Project;
import org.ramal.text.Languages;

/** The revision and the date that every document of a delivery carries. */
public record Edition(String revision, String date) {
    public static Edition of(Project project) {
        return new Edition(project.getRevision(), project.getDate());
    }

    /** What the designer left empty becomes the first issue, of a day. */
    public Edition completed(LocalDate today, Locale locale) {
        String day = Languages.isPortuguese(locale)
                ? today.format(DateTimeFormatter.ofPattern("dd/MM/uuuu"))
                : today.toString();
        return new Edition(Covers.isFilled(revision) ? revision : "0", Covers.isFilled(date) ? date : day);
    }

    public void putOn(Project project) {
        project.setRevision(revision);
        project.setDate(date);
    }
}
