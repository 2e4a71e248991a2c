package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ramal.text.UserException;

/** A file that is read in parts, so that its size costs no memory. */
final class BinaryFile implements Closeable {
    private final Path path;
    private final FileChannel channel;
    private final long size;

    BinaryFile(Path path) throws IOException {
        this.path = path;
        size = Files.size(path);
        channel = FileChannel.open(path);
    }

    Path path() {
        return path;
    }

    long size() {
        return size;
    }

    /** In big-endian order. A part that lies outside the file is refused before any memory is taken for it. */
    ByteBuffer read(long offset, long length) throws IOException, UserException {
        if (offset < 0 || length < 0 || length > Math.min(size - offset, Integer.MAX_VALUE / 4)) {
            throw damaged();
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, offset + bytes.position()) < 0) {
                throw damaged();
            }
        }
        return bytes.flip();
    }

    UserException damaged() {
        return new UserException(MESSAGES.text("file-damaged", path));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
