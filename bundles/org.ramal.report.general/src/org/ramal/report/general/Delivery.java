package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.document.Document;
import org.ramal.core.document.Memorial;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.model.Project;
import org.ramal.model.io.SafeFiles;
import org.ramal.report.general.delivery.Checklist;
import org.ramal.report.general.delivery.Edition;
import org.ramal.report.general.delivery.FileSwap;
import org.ramal.report.general.lists.Annexes;
import org.ramal.text.Languages;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Writes the documents that an office hands in, all from one calculation. */
public record Delivery(ProjectResults results, Locale locale, Optional<Path> template, BooleanSupplier cancelled) {
    /** A document in a format. */
    public enum Item {
        REPORT_PDF("report", "pdf"),
        REPORT_WORD("report", "docx"),
        MEMORIAL_PDF("memorial", "pdf"),
        WORKBOOK("workbook", "xlsx"),
        SHEETS("sheets", "pdf"),
        CAD("drawings", "dxf"),
        EPANET("epanet", "inp"),
        CHECKLIST("checklist", "pdf");

        private final String document;
        private final String extension;

        Item(String document, String extension) {
            this.document = document;
            this.extension = extension;
        }

        /** All that a project has content for. The general report holds the memorial, so that is not among them. */
        public static List<Item> usual(Project project) {
            boolean drawn = project.getSystems().stream()
                    .anyMatch(system -> !system.getLinks().isEmpty());
            return Stream.of(values())
                    .filter(item -> item != MEMORIAL_PDF && (drawn || !item.isExported()))
                    .toList();
        }

        private boolean isExported() {
            return this == SHEETS || this == CAD || this == EPANET;
        }

        public Text title() {
            return MESSAGES.text("item." + name().toLowerCase(Locale.ROOT));
        }

        public Path file(Path folder, String projectName, Locale language) {
            return folder.resolve(
                    projectName + " - " + MESSAGES.text("file." + document).in(language) + "." + extension);
        }
    }

    /**
     * What a delivery did.
     *
     * @param archived the files of an earlier delivery that this one has no successor for, by their old places
     * @param remarks what the formats could not hold
     */
    public record Receipt(List<Path> written, List<Path> archived, Path archive, List<Finding> remarks) {}

    /** Writes every item, with one revision and date. A failure or a cancellation leaves the folder's files as they were. */
    public Receipt deliver(List<Item> items, Path folder, String projectName) throws UserException {
        // Made first, so that it tells of a revision or a date that the designer left empty.
        Checklist checklist = new Checklist(results);
        Edition typed = Edition.of(results.project());
        try (FileSwap swap = new FileSwap(folder)) {
            typed.completed(LocalDate.now(), locale).putOn(results.project());
            List<Finding> remarks = new ArrayList<>();
            for (Item item : items) {
                try {
                    remarks.addAll(write(
                            item,
                            item.file(swap.staging(), projectName, locale),
                            () -> checklist,
                            items.contains(Item.SHEETS)));
                    if (item == Item.REPORT_WORD) {
                        Annexes.copyInto(swap.staging(), results.project(), projectName, locale);
                    }
                } catch (UserException refused) {
                    throw new UserException(
                            MESSAGES.text("delivery.refused", item.title(), swap.placed(refused.text())), refused);
                }
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
            }
            List<Path> written = swap.targets();
            List<Path> outdated = new ArrayList<>(earlierFiles(folder, projectName));
            outdated.removeAll(written);
            Path archive = folder.resolve(MESSAGES.text("delivery.archive").in(locale));
            swap.commit(outdated, archive);
            return new Receipt(written, outdated, archive, remarks);
        } finally {
            typed.putOn(results.project());
        }
    }

    /** The files that a delivery of the project has left in a folder, in either language. */
    public static List<Path> earlierFiles(Path folder, String projectName) {
        Set<Path> names = Stream.of(Item.values())
                .flatMap(item -> Stream.of(Languages.PORTUGUESE, Languages.ENGLISH)
                        .map(language -> item.file(folder, projectName, language)))
                .collect(Collectors.toSet());
        return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .sorted()
                // A project may take several numbered EPANET files.
                .filter(name -> names.contains(folder.resolve(name.replaceFirst("-\\d+\\.inp$", ".inp")))
                        || Annexes.isCopy(name, projectName))
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Writes one item alone. Makes the file's folder where that is missing, and gives what the format could not hold. */
    public List<Finding> write(Item item, Path file) throws UserException {
        return write(item, file, () -> new Checklist(results), true);
    }

    private List<Finding> write(Item item, Path file, Supplier<Checklist> checklist, boolean withSheets)
            throws UserException {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            if (item.isExported()) {
                return FileFormat.forFile(FileFormat.exporters(), file)
                        .orElseThrow()
                        .use(exporter -> exporter.write(results, file, locale));
            }
        } catch (IOException failure) {
            throw SafeFiles.unwritable(file, failure);
        }
        if (item == Item.CHECKLIST) {
            checklist
                    .get()
                    .document(locale)
                    .write(FileFormat.forFile(FileFormat.reports(), file).orElseThrow(), file, cancelled);
            return List.of();
        }
        Document document = "report".equals(item.document)
                ? GeneralReport.of(results, locale, withSheets)
                : Memorial.of(results, locale);
        document.withTemplate(template)
                .write(FileFormat.forFile(FileFormat.reports(), file).orElseThrow(), file, cancelled);
        return List.of();
    }
}
