package glint.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Gives each file that a design names a place in the result folder. Names are kept, as a sweep's may hold its size. */
public final class Inputs implements Function<Path, String> {
    private final Map<Path, String> places = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    private final Set<String> made;

    /** Takes the paths of the files that the result makes itself, which the design may name as they are. */
    public Inputs(Set<String> made) {
        this.made = made;
        made.forEach(path -> taken.add(path.toLowerCase(Locale.ROOT)));
    }

    @Override
    public String apply(Path file) {
        String path = file.toString().replace('\\', '/');
        if (made.contains(path)) {
            return path;
        }
        return places.computeIfAbsent(file.toAbsolutePath().normalize(), source -> {
            String name = String.valueOf(source.getFileName()).replaceAll("[\\\\:*\\p{Cc}]", "_");
            String place = "inputs/" + name;
            for (int n = 2; !taken.add(place.toLowerCase(Locale.ROOT)); n++) {
                place = "inputs/" + n + "/" + name;
            }
            return place;
        });
    }

    /** Copies every file that was given a place. */
    public void copyTo(ResultFolder folder) throws IOException {
        for (Map.Entry<Path, String> input : places.entrySet()) {
            folder.copy(input.getKey(), input.getValue());
        }
    }
}
