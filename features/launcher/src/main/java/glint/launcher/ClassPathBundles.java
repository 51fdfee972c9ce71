package glint.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Lets bundles that are also on the class path take their classes from there, by OSGi Connect (Core 8, chapter 60). Java's class archive
 * holds only those linked and with their lambdas. Plug-ins keep loaders of their own, and see only what they import.
 */
final class ClassPathBundles implements ModuleConnector {
    private final Set<String> classPath =
            Set.copyOf(List.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1)));

    /** Where Felix is to install a jar from. */
    String location(File jar) {
        // Felix decodes the percent signs of a reference, and takes the rest as it stands.
        return classPath.contains(jar.getPath())
                ? jar.getPath()
                : "reference:file:" + jar.getPath().replace("%", "%25");
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        return classPath.contains(location) ? Optional.of(() -> new Content(new ZipFile(location))) : Optional.empty();
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    /** The class loader holds the same jar open for as long as the process lives. */
    private record Content(ZipFile jar) implements ConnectContent {
        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.empty();
        }

        @Override
        public Iterable<String> getEntries() {
            return jar.stream().map(ZipEntry::getName).toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String path) {
            return Optional.ofNullable(jar.getEntry(path)).map(entry -> new Entry(jar, entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }

        @Override
        public void open() {}

        @Override
        public void close() {}
    }

    private record Entry(ZipFile jar, ZipEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return 0;
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
