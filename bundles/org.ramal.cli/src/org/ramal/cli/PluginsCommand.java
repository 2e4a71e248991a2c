package org.ramal.cli;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ramal.cli.terminal.Action;
import org.ramal.cli.terminal.ExitCode;
import org.ramal.cli.terminal.Terminal;
import org.ramal.cli.terminal.UsageException;
import org.ramal.plugins.Plugin;
import org.ramal.plugins.Plugins;
import org.ramal.text.UserException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ramal plugins}. */
@Command(name = "plugins")
final class PluginsCommand implements Action {
    private enum Verb {
        LIST,
        INSTALL,
        REMOVE
    }

    @Parameters(index = "0", paramLabel = "VERB")
    private Verb verb;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE")
    private String subject;

    @Override
    public int run(Terminal terminal) throws UserException {
        if (verb == Verb.LIST != (subject == null)) {
            throw new UsageException(
                    subject == null
                            ? MESSAGES.text("usage.missing", verb == Verb.INSTALL ? "JAR" : "ID")
                            : MESSAGES.text("usage.unexpected", subject));
        }
        switch (verb) {
            case LIST -> list(terminal);
            case INSTALL -> {
                Plugin plugin = Plugins.install(Path.of(subject));
                terminal.out().println(MESSAGES.get("plugins.installed", plugin.id(), plugin.version()));
                terminal.out().println(Plugins.warning().in(Locale.getDefault()));
            }
            case REMOVE -> {
                Plugins.remove(subject);
                terminal.out().println(MESSAGES.get("plugins.removed", subject));
            }
        }
        return ExitCode.DONE;
    }

    /** One line each, so that scripts can read it. */
    private static void list(Terminal terminal) {
        List<Plugin> plugins = Plugins.list();
        for (Plugin plugin : plugins) {
            String problem = plugin.problem()
                    .map(text -> "\t" + text.in(Locale.getDefault()))
                    .orElse("");
            terminal.out().println(plugin.id() + "\t" + plugin.version() + "\t" + plugin.name() + problem);
        }
        if (plugins.isEmpty()) {
            terminal.err().println(MESSAGES.get("plugins.none"));
        }
    }
}
