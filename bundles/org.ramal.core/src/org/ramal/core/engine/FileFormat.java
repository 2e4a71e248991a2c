package org.ramal.core.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.ramal.core.document.ReportFormat;
import org.ramal.core.exchange.Exporter;
import org.ramal.core.exchange.Importer;
import org.ramal.text.Messages;
import org.ramal.text.UserException;

/** An installed report format, importer or exporter. Its plug-in is loaded only when it is used. */
public final class FileFormat<T> {
    private static final Messages MESSAGES = Messages.beside(FileFormat.class);

    /** Work done with a plug-in's implementation. */
    @FunctionalInterface
    public interface Use<T, R> {
        R apply(T implementation) throws IOException, UserException;
    }

    private final IConfigurationElement element;
    private final Class<T> type;

    private FileFormat(IConfigurationElement element, Class<T> type) {
        this.element = element;
        this.type = type;
    }

    public static List<FileFormat<ReportFormat>> reports() {
        return read("org.ramal.core.reports", ReportFormat.class);
    }

    public static List<FileFormat<Importer>> importers() {
        return read("org.ramal.core.importers", Importer.class);
    }

    public static List<FileFormat<Exporter>> exporters() {
        return read("org.ramal.core.exporters", Exporter.class);
    }

    /** The format whose extension a file has, in any case. */
    public static <T> Optional<FileFormat<T>> forFile(List<FileFormat<T>> formats, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return formats.stream()
                .filter(format -> format.extensions().stream().anyMatch(extension -> name.endsWith("." + extension)))
                .findFirst();
    }

    private static <T> List<FileFormat<T>> read(String point, Class<T> type) {
        return Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(point))
                .filter(element -> element.getAttribute("extensions") != null)
                .map(element -> new FileFormat<>(element, type))
                .sorted(Comparator.comparing(format -> format.extensions().get(0)))
                .toList();
    }

    public String name() {
        return Objects.requireNonNullElse(
                element.getAttribute("name"), extensions().get(0));
    }

    /** The file extensions, in lower case and without the dot; never empty. */
    public List<String> extensions() {
        return List.of(element.getAttribute("extensions")
                .strip()
                .toLowerCase(Locale.ROOT)
                .split("[\\s,]+"));
    }

    /** Loads the implementation and uses it. A fault of the plug-in comes back as a message that names it. */
    public <R> R use(Use<T, R> work) throws IOException, UserException {
        try {
            return work.apply(type.cast(element.createExecutableExtension("class")));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (CoreException | RuntimeException | LinkageError failure) {
            throw new UserException(
                    MESSAGES.text("format.failed", element.getContributor().getName(), failure), failure);
        }
    }
}
