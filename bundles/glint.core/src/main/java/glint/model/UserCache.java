package glint.model;

import java.nio.file.Path;
import java.util.Objects;

/** Where work is kept that can be done again. */
public final class UserCache {
    private UserCache() {}

    /** A folder under the user's cache, which need not exist. */
    public static Path folder(String name) {
        String named = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        return (named.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(named))
                .resolve("glint")
                .resolve(name);
    }
}
