package org.ramal.ui.exchange;

import static org.ramal.ui.Application.MESSAGES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.exchange.Importer;
import org.ramal.core.internal.export.Replacements;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.sheet.CsvStyle;
import org.ramal.io.UnknownFormat;
import org.ramal.model.DesignScenario;
import org.ramal.model.Project;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Languages;
import org.ramal.text.UserException;
import org.ramal.ui.Progress;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.ProjectEditor;
import org.ramal.ui.project.Projects;
import org.ramal.ui.project.Saving;
import org.ramal.ui.report.Reports;

/** The commands that bring files in and write them out. */
public final class Exchange {
    private Exchange() {}

    public static void importFile() {
        Projects.chooseFile(
                        MESSAGES.get("import.choose"),
                        MESSAGES.get("import.kinds"),
                        Stream.concat(
                                FileFormat.importers().stream().flatMap(format -> format.extensions().stream()),
                                UnknownFormat.oftenTried()))
                .ifPresent(Exchange::importFile);
    }

    /** Into the active project, or into a new one. */
    public static void importFile(Path file) {
        Optional<FileFormat<Importer>> format = FileFormat.forFile(FileFormat.importers(), file);
        if (format.isEmpty()) {
            Typing.complain(Projects.shell(), Words.say(UnknownFormat.message(file.getFileName())));
            return;
        }
        ImportDialog.open(
                file,
                format.get(),
                Projects.active().map(ProjectEditor::session).orElse(null));
    }

    public static void export(Session session) {
        List<FileFormat<Exporter>> formats = FileFormat.exporters();

        Project copy = EcoreUtil.copy(session.project());
        Optional<String> scenario = session.scenario().map(DesignScenario::getId);
        // Both styles of CSV end in .csv, so the file dialog lists one and a question tells them apart.
        List<FileFormat<Exporter>> listed = formats.stream()
                .filter(format -> !format.extensions().contains(CsvStyle.BRAZILIAN.format()))
                .toList();
        Saving.chosen(MESSAGES.get("export.title"), Reports.fileName(session), listed)
                .ifPresent(file -> chosenFormat(formats, file)
                        .flatMap(format -> Progress.run(
                                MESSAGES.get("export.title"),
                                cancelled -> plan(
                                        Scenarios.exportable(new Scenarios(session.engine(), copy, Map.of(), cancelled)
                                                .showing(scenario, Languages.PORTUGUESE)),
                                        format,
                                        file)))
                        .filter(Exchange::isAgreed)
                        .flatMap(plan -> Progress.run(
                                MESSAGES.get("export.title"),
                                cancelled -> write(plan.results(), plan.format(), plan.target())))
                        .ifPresent(words -> MessageDialog.openInformation(
                                Projects.shell(), MESSAGES.get("export.title"), Looks.literal(words))));
    }

    /** Empty if the designer gives up. */
    private static Optional<FileFormat<Exporter>> chosenFormat(List<FileFormat<Exporter>> formats, Path file) {
        Optional<FileFormat<Exporter>> format = FileFormat.forFile(formats, file);
        if (format.filter(Exchange::isCsv).isEmpty()) {
            return format;
        }
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                Projects.shell(),
                "CSV",
                MESSAGES.get("export.csv"),
                SWT.NONE,
                MESSAGES.get("export.csv.excel"),
                MESSAGES.get("export.csv.plain"),
                IDialogConstants.CANCEL_LABEL);
        return switch (answer) {
            case 0 -> FileFormat.forFile(formats, Path.of("." + CsvStyle.BRAZILIAN.format()));
            case 1 -> format;
            default -> Optional.empty();
        };
    }

    private static boolean isCsv(FileFormat<Exporter> format) {
        return Stream.of(CsvStyle.values())
                .anyMatch(style -> format.extensions().contains(style.format()));
    }

    /** @param replaced the files that exist, and that the file dialog did not ask about */
    private record Plan(ProjectResults results, FileFormat<Exporter> format, Path target, List<Path> replaced) {}

    private static Plan plan(ProjectResults results, FileFormat<Exporter> format, Path file) throws UserException {
        // The tables are several files, so they go into a folder of the chosen name.
        Path target = isCsv(format)
                ? file.resolveSibling(file.getFileName().toString().replaceFirst("(?i)\\.csv$", ""))
                : file;
        return new Plan(results, format, target, Replacements.unnamed(format, results, target));
    }

    private static boolean isAgreed(Plan plan) {
        return plan.replaced().isEmpty()
                || MessageDialog.openConfirm(
                        Projects.shell(),
                        MESSAGES.get("export.title"),
                        Looks.literal(MESSAGES.get(
                                "export.replace",
                                plan.replaced().stream().map(Path::toString).collect(Collectors.joining("\n")))));
    }

    /** Gives what to tell the designer. */
    private static String write(ProjectResults results, FileFormat<Exporter> format, Path target) throws UserException {
        try {
            List<Finding> left = format.use(exporter ->
                    exporter.write(results, target, isCsv(format) ? Locale.getDefault() : Languages.PORTUGUESE));
            return Stream.concat(
                            Stream.of(MESSAGES.get("export.done", target)),
                            left.stream().map(finding -> Words.say(finding.message())))
                    .collect(Collectors.joining("\n\n"));
        } catch (IOException failure) {
            throw SafeFiles.unwritable(target, failure);
        }
    }
}
