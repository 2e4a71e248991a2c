package org.ramal.report.general.lists;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.internal.memorial.Covers;
import org.ramal.core.result.Attachment;
import org.ramal.core.result.Block;
import org.ramal.core.result.Column;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.model.Annex;
import org.ramal.model.AnnexKind;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.ReportPart;
import org.ramal.model.field.Fields;
import org.ramal.model.io.SafeFiles;
import org.ramal.report.general.Chapter;
import org.ramal.report.general.GeneralReport;
import org.ramal.report.pdf.PdfAnnexes;
import org.ramal.text.Languages;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** The PDF files that go with the report, lettered in the order of their kinds. */
public final class Annexes {
    static final Messages MESSAGES = Messages.beside(Annexes.class);
    private static final int LONGEST_FILE_TITLE = 60;

    private Annexes() {}

    private static Text title(Annex annex) {
        return Covers.isFilled(annex.getTitle()) ? Text.of(annex.getTitle().strip()) : Fields.label(annex.getKind());
    }

    private static List<Attachment> of(Project project) throws UserException {
        List<Attachment> attachments = new ArrayList<>();
        for (Annex annex : project.getAnnexes().stream()
                .sorted(Comparator.comparing(Annex::getKind))
                .toList()) {
            attachments.add(attachment(annex, MESSAGES.text("annex", letters(attachments.size()))));
        }
        return attachments;
    }

    private static Attachment attachment(Annex annex, Text label) throws UserException {
        try {
            return new Attachment(label, title(annex), Path.of(Objects.toString(annex.getPath(), "")));
        } catch (InvalidPathException foreign) {
            throw new UserException(MESSAGES.text("annex.path", title(annex), annex.getPath()), foreign);
        }
    }

    private static String letters(int index) {
        return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** A new annex, whose file has been checked. One of no usual kind is called by its file's name. */
    public static Annex linking(AnnexKind kind, Path file) throws UserException {
        Annex annex = RamalFactory.eINSTANCE.createAnnex();
        annex.setKind(kind);
        annex.setPath(file.toAbsolutePath().normalize().toString());
        if (kind == AnnexKind.OTHER) {
            annex.setTitle(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.pdf$", ""));
        }
        PdfAnnexes.checked(attachment(annex, Text.EMPTY));
        return annex;
    }

    /** Names the annexes whose files are gone. It opens none, so that it is quick. */
    public static List<Text> missing(Project project) {
        return project.getAnnexes().stream()
                .filter(annex -> !new File(Objects.toString(annex.getPath(), "")).isFile())
                .map(annex -> MESSAGES.text("annex.gone", title(annex), Objects.toString(annex.getPath(), "")))
                .toList();
    }

    /** Whether a file of a delivery is the copy of an annex, in either language. */
    public static boolean isCopy(String fileName, String projectName) {
        return Stream.of(Languages.PORTUGUESE, Languages.ENGLISH)
                .anyMatch(language ->
                        fileName.matches(Pattern.quote(projectName + " - "
                                        + MESSAGES.text("annex", "").in(language)) + "[A-Z]{1,2} - .*\\.pdf"));
    }

    private static String fileName(Attachment annex, String projectName, Locale locale) {
        String title = annex.title().in(locale).replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
        String cut = title.codePoints()
                .limit(LONGEST_FILE_TITLE)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        return projectName + " - " + annex.label().in(locale) + " - " + cut.strip() + ".pdf";
    }

    /** Byte for byte, so that a digital signature stays valid. */
    public static void copyInto(Path folder, Project project, String projectName, Locale locale) throws UserException {
        if (GeneralReport.part(project, Chapter.ANNEX_LIST.key())
                .filter(ReportPart::isOmitted)
                .isPresent()) {
            return;
        }
        for (Attachment annex : of(project)) {
            byte[] content = PdfAnnexes.checked(annex);
            SafeFiles.write(folder.resolve(fileName(annex, projectName, locale)), stream -> stream.write(content));
        }
    }

    /** Their list, and the files themselves for a format that can hold them. */
    public static List<Block> blocks(Project project) throws UserException {
        List<Attachment> annexes = of(project);
        if (annexes.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Paragraph(MESSAGES.text(annexes.size() == 1 ? "annexes.text" : "annexes.text.many")),
                new Table(
                        "report.annexes",
                        MESSAGES.text("annexes"),
                        List.of(
                                Column.words(
                                        "annex",
                                        MESSAGES.text("column.annex"),
                                        annexes.size(),
                                        row -> annexes.get(row).label()),
                                Column.words(
                                        "document",
                                        MESSAGES.text("column.document"),
                                        annexes.size(),
                                        row -> annexes.get(row).title())))));
        blocks.addAll(annexes);
        return blocks;
    }
}
