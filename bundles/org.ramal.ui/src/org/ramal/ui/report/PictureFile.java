package org.ramal.ui.report;

import static org.ramal.ui.Application.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.ramal.core.result.Picture;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Text;
import org.ramal.text.UserException;
import org.ramal.ui.Progress;
import org.ramal.ui.project.Projects;

/** Asks for a picture to keep in the project. */
final class PictureFile {
    private static final int MOST_MEGABYTES = 10;

    private PictureFile() {}

    /** With the file's name as its caption. */
    static Optional<Picture> choose() {
        return Projects.chooseFile(MESSAGES.get("picture.choose"), "PNG, JPEG", Stream.of("png", "jpg", "jpeg"))
                .flatMap(file -> Progress.run(MESSAGES.get("picture.choose"), cancelled -> read(file)));
    }

    private static Picture read(Path file) throws UserException {
        try {
            Optional<Picture> picture = Files.size(file) > MOST_MEGABYTES << 20
                    ? Optional.empty()
                    : Picture.of(
                            Text.of(file.getFileName().toString().replaceFirst("\\.\\w+$", "")),
                            Files.readAllBytes(file));
            return picture.orElseThrow(() -> new UserException(MESSAGES.text("picture.refused", file, MOST_MEGABYTES)));
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
    }
}
