package org.ramal.cli.terminal;

import static org.ramal.cli.RamalCommand.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.ramal.core.engine.FileFormat;
import org.ramal.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Words picocli's complaints, which it has only in English. */
public final class Usage {
    private Usage() {}

    public static Text cause(CommandLine.ParameterException wrong) {
        if (wrong instanceof CommandLine.UnmatchedArgumentException unmatched) {
            return MESSAGES.text("usage.unexpected", String.join(" ", unmatched.getUnmatched()));
        }
        if (wrong instanceof CommandLine.MissingParameterException missing) {
            return MESSAGES.text(
                    "usage.missing",
                    missing.getMissing().stream().map(Usage::name).collect(Collectors.joining(", ")));
        }
        return wrong.getArgSpec() == null
                ? Text.of(wrong.getMessage())
                : MESSAGES.text("usage.value", name(wrong.getArgSpec()), wrong.getValue());
    }

    private static String name(ArgSpec argument) {
        return argument instanceof OptionSpec option
                ? option.names()[0]
                : MESSAGES.get("usage." + argument.paramLabel());
    }

    /** The installed format for a file's extension. */
    public static <T> FileFormat<T> format(List<FileFormat<T>> formats, Path file) throws UsageException {
        String known = formats.stream()
                .flatMap(format -> format.extensions().stream())
                .map(extension -> "." + extension)
                .collect(Collectors.joining(", "));
        return FileFormat.forFile(formats, file)
                .orElseThrow(() -> new UsageException(MESSAGES.text("usage.format", file, known)));
    }
}
