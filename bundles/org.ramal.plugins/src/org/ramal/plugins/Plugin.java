package org.ramal.plugins;

import java.nio.file.Path;
import java.util.Optional;
import org.ramal.text.Text;

/**
 * A plug-in in the user's folder.
 *
 * @param problem why it cannot run with this Ramal, which an upgrade or a damaged file may cause
 */
public record Plugin(String id, String version, String name, Path file, Optional<Text> problem) {}
