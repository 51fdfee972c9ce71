package glint.desktop.document;

import glint.api.BadInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes files so that a crash or a full disk leaves either the old content or the new. */
public final class Disk {
    private Disk() {}

    /** Replaces a file, or the file that a link points to, and keeps its permissions. */
    public static void write(Path file, byte[] bytes) {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            replace(exists ? file.toRealPath() : file.toAbsolutePath(), bytes, exists);
        } catch (IOException e) {
            throw BadInput.in(file, 0, "this file cannot be written: " + cause(e) + "; choose another place");
        }
    }

    private static void replace(Path target, byte[] bytes, boolean exists) throws IOException {
        Path draft = target.resolveSibling(".glint-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
                    out.write(rest);
                }
                out.force(true);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "you have no permission";
        }
        if (e instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        return String.valueOf(e instanceof FileSystemException fault ? fault.getReason() : e.getMessage());
    }
}
