package glint.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one thread of one process at a time write a result. The system frees it if the process is killed. */
final class FolderLock implements AutoCloseable {
    /** A file lock is held by the whole process, so threads take turns among themselves first. */
    private static final ReentrantLock THREADS = new ReentrantLock();

    private final FileChannel channel;

    @SuppressWarnings("LockNotBeforeTry") // It is held until close.
    FolderLock(Path file) throws IOException {
        channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
        THREADS.lock();
        try {
            channel.lock();
        } catch (IOException unsupported) {
            // Some network drives have no locks, and one run at a time must still work there.
        }
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            THREADS.unlock();
        }
    }
}
