package org.ramal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.ramal.cli.calc.CalcCommand;
import org.ramal.cli.calc.PricesCommand;
import org.ramal.cli.exchange.ChecklistCommand;
import org.ramal.cli.exchange.DeliverCommand;
import org.ramal.cli.exchange.ExportCommand;
import org.ramal.cli.exchange.ImportCommand;
import org.ramal.cli.exchange.ReportCommand;
import org.ramal.cli.network.ProtectCommand;
import org.ramal.cli.network.SizeCommand;
import org.ramal.cli.network.SolveCommand;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.Usage;
import org.ramal.cli.terminal.UsageException;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Languages;
import org.ramal.text.Messages;
import org.ramal.text.Text;
import org.ramal.text.UserException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The root command: the options that work everywhere, and the workbench. */
@Command(
        name = "ramal",
        subcommands = {
            CalcCommand.class,
            ReportCommand.class,
            DeliverCommand.class,
            ChecklistCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            SolveCommand.class,
            SizeCommand.class,
            ProtectCommand.class,
            PricesCommand.class,
            PluginsCommand.class
        })
public final class RamalCommand implements Action {
    public static final Messages MESSAGES = Messages.beside(RamalCommand.class);

    private enum Language {
        PT,
        EN
    }

    private final IApplicationContext context;

    @Option(names = "--lang", scope = ScopeType.INHERIT)
    private Language language;

    @Option(
            names = {"--help", "-h"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    private boolean help;

    @Option(names = "--version", versionHelp = true, scope = ScopeType.INHERIT)
    private boolean version;

    @Parameters(paramLabel = "FILE")
    private List<Path> files = List.of();

    RamalCommand(IApplicationContext context) {
        this.context = context;
    }

    int run(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(this)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true);
        try {
            ParseResult parsed = line.parseArgs(arguments);
            while (parsed.hasSubcommand()) {
                parsed = parsed.subcommand();
            }
            Locale reportLocale = language == Language.EN ? Languages.ENGLISH : Languages.PORTUGUESE;
            return run(parsed, new Terminal(out, err, reportLocale));
        } catch (CommandLine.ParameterException wrong) {
            return wrongUsage(Usage.cause(wrong), err);
        } catch (UsageException wrong) {
            return wrongUsage(wrong.text(), err);
        } catch (UserException failure) {
            err.println("ramal: " + failure.text().in(Locale.getDefault()));
        } catch (OutOfMemoryError full) {
            err.println("ramal: " + MESSAGES.get("out-of-memory"));
        } catch (RuntimeException | LinkageError | StackOverflowError bug) {
            ILog.of(RamalCommand.class).error("The command failed", bug);
            err.println("ramal: " + MESSAGES.get("bug", bug, System.getProperty("osgi.logfile")));
        } finally {
            out.flush();
        }
        return ExitCode.WRONG_INPUT;
    }

    private int run(ParseResult parsed, Terminal terminal) throws UserException {
        if (help) {
            terminal.out()
                    .print(MESSAGES.get("help." + parsed.commandSpec().qualifiedName("."))
                            + MESSAGES.get("help.common"));
            return ExitCode.DONE;
        }
        if (version) {
            Version number = FrameworkUtil.getBundle(RamalCommand.class).getVersion();
            terminal.out().println("Ramal " + number);
            return ExitCode.DONE;
        }
        Action action = (Action) parsed.commandSpec().userObject();
        if (action != this && !files.isEmpty()) {
            throw new UsageException(MESSAGES.text("usage.unexpected", files.get(0)));
        }
        return action.run(terminal);
    }

    private static int wrongUsage(Text cause, PrintWriter err) {
        err.println("ramal: " + cause.in(Locale.getDefault()));
        err.println(MESSAGES.get("usage.hint"));
        return ExitCode.WRONG_USAGE;
    }

    @Override
    public int run(Terminal terminal) throws UserException {
        for (Path file : files) {
            if (!Files.exists(file)
                    && file.getNameCount() == 1
                    && !file.toString().contains(".")) {
                throw new UsageException(MESSAGES.text("usage.command", file));
            }
            if (!Files.exists(file)) {
                throw SafeFiles.unreadable(file, new NoSuchFileException(file.toString()));
            }
        }
        return openWorkbench();
    }

    /** Through the registry, so that no command loads a class of the user interface. */
    @SuppressWarnings("unchecked")
    private int openWorkbench() throws UserException {
        IExtension extension = RegistryFactory.getRegistry()
                .getExtension("org.eclipse.core.runtime.applications", "org.ramal.ui.application");
        context.getArguments()
                .put(
                        IApplicationContext.APPLICATION_ARGS,
                        files.stream()
                                .map(file -> file.toAbsolutePath().toString())
                                .toArray(String[]::new));
        try {
            IConfigurationElement run = extension.getConfigurationElements()[0].getChildren("run")[0];
            return (Integer) ((IApplication) run.createExecutableExtension("class")).start(context);
        } catch (UserException | RuntimeException failure) {
            throw failure;
        } catch (Exception failure) {
            throw new IllegalStateException(failure);
        }
    }
}
