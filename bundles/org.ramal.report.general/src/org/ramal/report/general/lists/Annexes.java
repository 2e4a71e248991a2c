package org.ramal.report.general.lists;
import java.nio.file.InvalidPathException;
import java.util.Locale;
import org.ramal.core.result.Attachment;
import org.ramal.model.RamalFactory;
import org.ramal.model.field.Fields;
import org.ramal.model.io.SafeFiles;
import java.util.ArrayList;
import org.ramal.model.Annex;
import org.ramal.core.result.Block;
import org.ramal.report.pdf.PdfAnnexes;
import java.util.List;
import org.ramal.model.AnnexKind;
import org.ramal.text.Messages;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.ramal.model.Project;
import org.ramal.text.UserException;
import java.util.Objects;
import org.ramal.core.internal.memorial.Covers;

import java.nio.file.Path;
import org.ramal.text.Text;
import org.ramal.core.result.Table;
import org.ramal.core.result.Column;
import org.ramal.core.result.Paragraph;

/** The PDF files that go with the report, lettered in the order of their kinds. */
public final class Annexes {
    static final Messages MESSAGES = Messages.beside(Annexes.class);
    private static final int LONGEST_FILE_TITLE = 60;

    private Annexes() {}

    public static Text title(Annex annex) {
        return Covers.isFilled(annex.getTitle()) ? Text.of(annex.getTitle().strip()) : Fields.label(annex.getKind());
    }

    public static List<Attachment> of(Project project) throws UserException {
        List<Attachment> attachments = new ArrayList<>();
        for (Annex annex : project.getAnnexes().stream().sorted(Comparator.comparing(Annex::getKind)).toList()) {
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
    check(annex);
    return annex;
}

/** @throws UserException when its file is missing, damaged or protected */
    public static void check(Annex annex) throws UserException {
        PdfAnnexes.checked(attachment(annex, Text.EMPTY));
    }

    /** The name of an annex's copy in a delivery. */
    public static String fileName(Attachment annex, String projectName, Locale locale) {
        String title = annex.title().in(locale).replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_");
        String cut = title.codePoints().limit(LONGEST_FILE_TITLE).mapToObj(Character::toString).collect(Collectors.joining());
        return projectName + " - " + annex.label().in(locale) + " - " + cut.strip() + ".pdf";
    }

    /** Byte for byte, so that a digital signature stays valid. */
    public static void copy(Attachment annex, Path target) throws UserException {
        byte[] content = PdfAnnexes.checked(annex);
        SafeFiles.write(target, stream -> stream.write(content));
    }

    /** Their list, and the files themselves for a format that can hold them. */
    public static List<Block> blocks(Project project) throws UserException {
        List<Attachment> annexes = of(project);
        if (annexes.isEmpty()) {
            return List.of();
        }
        List<Block> blocks = new ArrayList<>(List.of(
                new Paragraph(MESSAGES.text(annexes.size() == 1 ? "annexes.text" : "annexes.text.many")),
                new Table("report.annexes", MESSAGES.text("annexes"), List.of(
                        Column.words("annex", MESSAGES.text("column.annex"), annexes.size(), row -> annexes.get(row).label()),
                        Column.words("document", MESSAGES.text("column.document"), annexes.size(), row -> annexes.get(row).title())))));
        blocks.addAll(annexes);
        return blocks;
    }
}
