package org.ramal.ui.report;

import static org.ramal.ui.Application.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.ramal.core.document.Memorial;
import org.ramal.core.document.ReportFormat;
import org.ramal.core.engine.FileFormat;
import org.ramal.core.internal.scenario.Scenarios;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.edit.office.Office;
import org.ramal.model.DesignScenario;
import org.ramal.model.Project;
import org.ramal.text.Languages;
import org.ramal.text.UserException;
import org.ramal.ui.Progress;
import org.ramal.ui.kit.Looks;
import org.ramal.ui.kit.Typing;
import org.ramal.ui.project.Projects;
import org.ramal.ui.project.Saving;

/** Writes the memorial from a fresh calculation, so that it never holds an old number. */
public final class Reports {
    private Reports() {}

    /** Empty when it was cancelled, or is incomplete and no draft is wanted. */
    static Optional<ProjectResults> calculate(Session session) {
        Project copy = EcoreUtil.copy(session.project());
        Optional<String> scenario = session.scenario().map(DesignScenario::getId);
        return Progress.run(
                        MESSAGES.get("report.calculating"),
                        cancelled -> new Scenarios(session.engine(), copy, Map.of(), cancelled)
                                .showing(scenario, Languages.PORTUGUESE))
                .filter(results -> results.isComplete() || wantsDraft(results));
    }

    public static void generate(Session session) {
        Optional<ProjectResults> results = calculate(session);
        if (results.isEmpty()) {
            return;
        }
        List<FileFormat<ReportFormat>> formats = new ArrayList<>(FileFormat.reports());
        formats.sort(Comparator.comparing(format -> !format.extensions().contains("pdf")));
        Saving.chosen(MESSAGES.get("report.title"), "Memorial " + fileName(session), formats)
                .flatMap(file -> Progress.run(
                        MESSAGES.get("report.writing"),
                        cancelled -> write(
                                results.get(), FileFormat.forFile(formats, file).orElseThrow(), file, cancelled)))
                .ifPresent(file -> offer(file, MESSAGES.get("report.done", file), false));
    }

    /** The start of the name of a document, with the scenario that is shown. */
    public static String fileName(Session session) {
        return Scenarios.fileName(Saving.fileName(session), session.scenario().map(DesignScenario::getId));
    }

    private static boolean wantsDraft(ProjectResults results) {
        String causes = results.systems().stream()
                .flatMap(system -> system.findings().stream()
                        .filter(Finding::isBlocking)
                        .map(finding -> system.system().getName() + ": " + Words.say(finding.message())))
                .limit(5)
                .collect(Collectors.joining("\n"));
        return MessageDialog.open(
                        MessageDialog.WARNING,
                        Projects.shell(),
                        MESSAGES.get("report.title"),
                        Looks.literal(MESSAGES.get("report.incomplete", causes)),
                        SWT.NONE,
                        IDialogConstants.CANCEL_LABEL,
                        MESSAGES.get("report.draft"))
                == 1;
    }

    private static Path write(
            ProjectResults results, FileFormat<ReportFormat> format, Path file, BooleanSupplier cancelled)
            throws UserException {
        Memorial.of(results, Languages.PORTUGUESE)
                .withTemplate(Office.template())
                .write(format, file, cancelled);
        return file;
    }

    static void offer(Path file, String words, boolean warning) {
        int answer = MessageDialog.open(
                warning ? MessageDialog.WARNING : MessageDialog.INFORMATION,
                Projects.shell(),
                "Ramal",
                Looks.literal(words),
                SWT.NONE,
                MESSAGES.get("report.open"),
                IDialogConstants.CLOSE_LABEL);
        if (answer == 0) {
            launch(file);
        }
    }

    public static void launch(Path file) {
        if (!Program.launch(file.toString())) {
            Typing.complain(Projects.shell(), MESSAGES.get("launch.failed", file));
        }
    }
}
