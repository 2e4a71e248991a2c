package org.ramal.io.gis;

import static org.ramal.io.gis.MapImporter.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.ramal.text.UserException;
import org.sqlite.SQLiteConfig;

/** Opens the databases that GeoPackages are. */
final class Sqlite {
    private Sqlite() {}

    /** The first one also unpacks and loads the native library, which a locked-down computer may forbid. */
    static Connection inMemory() throws UserException {
        try {
            return new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
        } catch (SQLException | UnsatisfiedLinkError failure) {
            throw new UserException(MESSAGES.text("no-sqlite", System.getProperty("java.io.tmpdir")), failure);
        }
    }

    static Connection reading(Path file) throws SQLException, UserException {
        // A library that does not load must not pass for a damaged file.
        inMemory().close();
        SQLiteConfig settings = new SQLiteConfig();
        settings.setReadOnly(true);
        // While QGIS has the file open, its latest edits are in a log beside it. Without one, nothing need be written
        // there.
        String mode = Files.exists(file.resolveSibling(file.getFileName() + "-wal")) ? "" : "?immutable=1";
        // Path.toUri would make a host of the server of a Windows share, which SQLite refuses.
        return settings.createConnection("jdbc:sqlite:" + file.toFile().toURI() + mode);
    }
}
