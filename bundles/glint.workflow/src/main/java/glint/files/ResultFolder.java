package glint.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import glint.api.BadInput;
import glint.report.Findings;
import glint.text.Spelling;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * Replaces the result in a folder that may also hold the user's files.
 *
 * <p>The new files are first written in full under {@code .glint/new}. Until that is renamed to {@code .glint/ready}, the
 * earlier result is untouched. From then on there are only renames, which the next run finishes if this one is killed.
 * The earlier files are all set aside before any is replaced, and are put back if one cannot be.
 * {@code summary.json} goes first and comes last, so a folder that has it holds one whole result.
 */
public final class ResultFolder implements AutoCloseable {
    public static final String DESIGN = "design.yaml";
    public static final String REPORT = "report.html";

    static final String HIDDEN = ".glint";

    private static final String LIST = "manifest";
    private static final List<String> ALWAYS =
            List.of(DESIGN, ElementsWriter.NAME, PatternWriter.NAME, REPORT, SummaryFile.NAME);

    private final Path folder;
    private final Path list;
    private final Path staged;
    private final Path ready;
    private final FolderLock lock;
    private final Thread onExit = new Thread(this::abandon);
    private final Map<String, Long> added = new LinkedHashMap<>();
    private boolean abandoned;

    /** Waits for any other run that is writing this folder. */
    public ResultFolder(Path folder) throws IOException {
        this.folder = folder;
        Path hidden = Files.createDirectories(folder.resolve(HIDDEN));
        list = hidden.resolve(LIST);
        staged = hidden.resolve("new");
        ready = hidden.resolve("ready");
        lock = new FolderLock(hidden.resolve("lock"));
        try {
            swap();
            deleteTree(staged);
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Finds out, before the work and leaving no trace, whether a result can be written here. */
    public static void check(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing, NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw BadInput.in(
                    folder,
                    0,
                    "the result needs a folder, and " + existing.getFileName() + " is a file; choose another");
        }
        try {
            Files.delete(Files.createTempFile(existing, HIDDEN, ".probe"));
            if (Files.isDirectory(folder.resolve(HIDDEN))) {
                // Another run may be writing here.
                try (ResultFolder locked = new ResultFolder(folder)) {
                    refuseOthersFiles(locked.folder, ALWAYS);
                }
            } else {
                refuseOthersFiles(folder, ALWAYS);
            }
        } catch (IOException e) {
            throw BadInput.in(folder, 0, "the result cannot be written here (" + cause(e) + "); choose another folder");
        }
    }

    /** Finishes the work of a run that was killed while it moved its files into place. */
    public static void recover(Path folder) throws IOException {
        if (Files.exists(folder.resolve(HIDDEN).resolve("ready"))) {
            new ResultFolder(folder).close();
        }
    }

    /** What went wrong, in the system's words and without the path. */
    public static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException fault && fault.getReason() != null
                ? fault.getReason()
                : String.valueOf(e.getMessage());
    }

    /** Stages a file. If its content throws, the file is left out. */
    public void add(String path, Findings.Content content) throws IOException {
        if (!Manifest.staysInside(path)) {
            throw new IllegalArgumentException(Spelling.quoted(path) + " is no path inside the result folder");
        }
        added.put(path, write(staged.resolve("files").resolve(path), content));
    }

    /** Stages a copy of a file, unless it is the user's own and already lies at that path. */
    public void copy(Path source, String path) throws IOException {
        Path target = folder.resolve(path);
        if (!Files.exists(target)
                || !Files.isSameFile(source, target)
                || Manifest.read(list).containsKey(path)) {
            add(path, out -> Files.copy(source, out));
        }
    }

    /** Puts the staged files in place of the earlier result, and gives a sentence on each edited file that it kept. */
    public synchronized List<String> commit() throws IOException {
        write(staged.resolve(LIST), out -> out.write(Manifest.text(added).getBytes(StandardCharsets.UTF_8)));
        refuseOthersFiles(folder, added.keySet());
        rehearse();
        List<String> kept = keepEdited();
        Files.move(staged, ready, ATOMIC_MOVE);
        swap();
        return kept;
    }

    /** Meets now what would stop the swap halfway: a full disk, a read-only folder, a file that a spreadsheet has open. */
    private void rehearse() throws IOException {
        for (String path : earlier().keySet()) {
            try {
                FileChannel.open(folder.resolve(path), StandardOpenOption.WRITE).close();
            } catch (FileSystemException e) {
                throw new IOException(path + " is read-only, or open in another program", e);
            }
        }
        for (String path : added.keySet()) {
            Path parent = Files.createDirectories(
                    folder.toAbsolutePath().resolve(path).resolveSibling(""));
            if (!Files.isWritable(parent)) {
                throw new AccessDeniedException(parent.toString());
            }
        }
    }

    private long write(Path file, Findings.Content content) throws IOException {
        CRC32 checksum = new CRC32();
        try (FileOutputStream disk = create(file)) {
            OutputStream out = new BufferedOutputStream(new CheckedOutputStream(disk, checksum), 1 << 16) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            // Some disks say that they are full only now.
            disk.getFD().sync();
        }
        return checksum.getValue();
    }

    private synchronized FileOutputStream create(Path file) throws IOException {
        if (abandoned) {
            throw new IOException("the run was interrupted");
        }
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        return new FileOutputStream(file.toFile());
    }

    private static void refuseOthersFiles(Path folder, Collection<String> paths) throws IOException {
        Set<String> ours = Manifest.read(folder.resolve(HIDDEN).resolve(LIST)).keySet();
        for (String path : paths) {
            Path file = folder.resolve(path);
            Optional<Path> inTheWay = obstacle(folder, path)
                    .or(() -> Optional.of(file)
                            .filter(it -> ours.contains(path)
                                    ? Files.isDirectory(it, NOFOLLOW_LINKS)
                                    : Files.exists(it, NOFOLLOW_LINKS)));
            if (inTheWay.isPresent()) {
                throw BadInput.in(
                        inTheWay.get(),
                        0,
                        "Glint did not write this, and will not replace it; move it, or choose another folder for the result");
            }
        }
    }

    /** A file or a link that stands where a folder above this path must be. */
    private static Optional<Path> obstacle(Path folder, String path) {
        return IntStream.range(0, path.length())
                .filter(i -> path.charAt(i) == '/')
                .mapToObj(i -> folder.resolve(path.substring(0, i)))
                .filter(above -> Files.exists(above, NOFOLLOW_LINKS) && !Files.isDirectory(above, NOFOLLOW_LINKS))
                .findFirst();
    }

    /** The files of the earlier result that are still there. */
    private Map<String, Long> earlier() throws IOException {
        Map<String, Long> earlier = Manifest.read(list);
        earlier.keySet()
                .removeIf(path -> obstacle(folder, path).isPresent() || !Files.isRegularFile(folder.resolve(path)));
        return earlier;
    }

    /** What the user has edited is theirs, so it is copied to a name that is not on our list. */
    private List<String> keepEdited() throws IOException {
        List<String> kept = new ArrayList<>();
        for (Map.Entry<String, Long> entry : earlier().entrySet()) {
            String path = entry.getKey();
            Path file = folder.resolve(path);
            if (!Manifest.unchanged(file, entry.getValue())
                    && !(added.containsKey(path) && Manifest.unchanged(file, added.get(path)))) {
                String copy = Stream.iterate(1, n -> n + 1)
                        .map(n -> path + ".edited-" + n)
                        .filter(name -> !Files.exists(folder.resolve(name), NOFOLLOW_LINKS))
                        .findFirst()
                        .orElseThrow();
                Files.copy(file, folder.resolve(copy), NOFOLLOW_LINKS);
                kept.add(path + " was changed after Glint wrote it, and is kept as " + copy + ".");
            }
        }
        return kept;
    }

    /** Moves the ready files into place. It can be cut short at any step and begun again. */
    private void swap() throws IOException {
        if (Files.isDirectory(ready, NOFOLLOW_LINKS) && Files.exists(ready.resolve(LIST))) {
            Set<String> paths = Manifest.read(ready.resolve(LIST)).keySet();
            List<String> stale = earlier().keySet().stream()
                    .filter(path -> !paths.contains(path))
                    .toList();
            List<String> waiting = paths.stream()
                    .filter(path -> Files.exists(ready.resolve("files").resolve(path)))
                    .sorted(Comparator.comparing(SummaryFile.NAME::equals))
                    .toList();
            refuseOthersFiles(folder, waiting);
            setAside(
                    Stream.concat(waiting.stream(), stale.stream())
                            .sorted(Comparator.comparing(path -> !path.equals(SummaryFile.NAME)))
                            .toList(),
                    waiting.size() == paths.size());
            for (String path : stale) {
                deleteWithEmptyFolders(path);
            }
            for (String path : waiting) {
                Files.createDirectories(folder.toAbsolutePath().resolve(path).resolveSibling(""));
                Files.move(ready.resolve("files").resolve(path), folder.resolve(path), ATOMIC_MOVE);
            }
            Files.move(ready.resolve(LIST), list, ATOMIC_MOVE);
        }
        deleteTree(ready);
    }

    /**
     * Windows lets no file be renamed or replaced while most programs have it open, and says so only when it is tried.
     *
     * @param reversible whether no new file is in place yet, so that the earlier result can be put back
     */
    private void setAside(List<String> paths, boolean reversible) throws IOException {
        Path old = ready.resolve("old");
        for (String path : paths) {
            try {
                if (Files.exists(folder.resolve(path), NOFOLLOW_LINKS)) {
                    Files.createDirectories(old.resolve(path).resolveSibling(""));
                    Files.move(folder.resolve(path), old.resolve(path), ATOMIC_MOVE);
                }
            } catch (FileSystemException held) {
                if (reversible) {
                    for (int i = paths.size() - 1; i >= 0; i--) {
                        if (Files.isRegularFile(old.resolve(paths.get(i)))) {
                            Files.createDirectories(folder.toAbsolutePath()
                                    .resolve(paths.get(i))
                                    .resolveSibling(""));
                            Files.move(old.resolve(paths.get(i)), folder.resolve(paths.get(i)), ATOMIC_MOVE);
                        }
                    }
                    Files.delete(ready.resolve(LIST));
                    deleteTree(ready);
                }
                throw new IOException(
                        path + " is open in another program; close it and run again"
                                + (reversible ? ". The earlier result is as it was" : ""),
                        held);
            }
        }
    }

    private void deleteWithEmptyFolders(String path) throws IOException {
        try {
            for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
                Files.deleteIfExists(folder.resolve(path.substring(0, end)));
            }
        } catch (DirectoryNotEmptyException stillInUse) {
            // It holds other files, and so do the folders above it.
        }
    }

    private static void deleteTree(Path top) throws IOException {
        if (Files.exists(top, NOFOLLOW_LINKS)) {
            try (Stream<Path> all = Files.walk(top)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }

    /** Drops what is staged. On Ctrl-C it waits for a commit that has begun, and forbids one that has not. */
    private synchronized void abandon() {
        abandoned = true;
        try {
            deleteTree(staged);
        } catch (IOException | UncheckedIOException leftForTheNextRun) {
            // The next run clears it.
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            abandon();
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook is already running.
        }
    }
}
