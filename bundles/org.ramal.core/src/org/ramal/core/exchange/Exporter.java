package org.ramal.core.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.ramal.core.result.Finding;
import org.ramal.core.result.ProjectResults;
import org.ramal.text.UserException;

/** Writes a project in another program's format. Contributed to {@code org.ramal.core.exporters}. */
public interface Exporter {
    /**
     * Writes to a file, or into a folder for a format of several files. Write through {@code SafeFiles}, so that a
     * failure leaves the old output as it was. The results may be incomplete.
     *
     * @return what the format could not hold
     */
    List<Finding> write(ProjectResults results, Path target, Locale locale) throws IOException, UserException;

    /**
     * Every file that {@link #write} would make. An exporter that writes others than the target names them here, and
     * Ramal then asks before it replaces one.
     */
    default List<Path> files(ProjectResults results, Path target) throws UserException {
        return List.of(target);
    }
}
