package glint.desktop.document;

import glint.api.BadInput;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work. Each running shell holds a lock beside its copy, which the system lets go however the
 * shell ends, so a copy with no lock was left by a crash.
 */
public final class Recovery implements AutoCloseable {
    private static final String ENDING = ".unsaved";

    private final Path folder;
    private final Path copy;
    private @Nullable FileChannel lock;
    private boolean closed;

    /** Work that a shell left behind, and the copy that holds it. */
    public record Orphan(Document document, Path copy) {
        public void discard() {
            delete(copy);
            delete(lockOf(copy));
        }
    }

    public Recovery(Path folder) {
        this.folder = folder;
        this.copy = folder.resolve(UUID.randomUUID() + ENDING);
    }

    /** Notes the document as it is now, and gives the writing of that to any thread. */
    public Runnable snapshot(Document document) {
        if (!document.isDirty()) {
            return () -> delete(copy);
        }
        Properties work = new Properties();
        work.setProperty("file", document.file().toString());
        work.setProperty("named", Boolean.toString(document.isNamed()));
        work.setProperty("text", document.text().text());
        return () -> keep(work);
    }

    public List<Orphan> orphans() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ENDING) && !file.equals(copy))
                    .sorted()
                    .flatMap(file -> orphan(file).stream())
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    /** Drops the copy: the user has saved the work or let it go. */
    public synchronized void discard() {
        close();
        delete(copy);
        delete(lockOf(copy));
    }

    /** Lets go of the copy, as a crash would. */
    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            // The lock ends with the process.
        }
    }

    private synchronized void keep(Properties work) {
        if (closed) {
            return;
        }
        try {
            if (lock == null) {
                Files.createDirectories(folder);
                lock = FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
            StringWriter out = new StringWriter();
            work.store(out, "Unsaved work, which the Glint desktop offers again");
            Disk.write(copy, out.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw BadInput.in(folder, 0, "a copy of unsaved work cannot be kept here, so save often");
        }
    }

    private static Optional<Orphan> orphan(Path copy) {
        try (FileChannel owner = FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (owner.tryLock() == null) {
                return Optional.empty();
            }
            Properties work = new Properties();
            work.load(new StringReader(Files.readString(copy)));
            Document document = Document.recovered(
                    Path.of(work.getProperty("file", "design.yaml")),
                    Boolean.parseBoolean(work.getProperty("named")),
                    work.getProperty("text", ""));
            return Optional.of(new Orphan(document, copy)).filter(found -> document.isDirty());
        } catch (IOException | OverlappingFileLockException | IllegalArgumentException notOurs) {
            return Optional.empty();
        }
    }

    private static Path lockOf(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".lock");
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            // At worst, the work is offered once more.
        }
    }
}
