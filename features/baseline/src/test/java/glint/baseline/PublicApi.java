package glint.baseline;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.Manifest;

/** The packages that Glint exports to everyone, and how they differ from those of a release. */
final class PublicApi {
    private static final String EXPORTS = "Export-Package";

    private PublicApi() {}

    /** The public packages of these bundles and nothing else, as one jar. */
    static Jar of(List<Path> bundles) throws Exception {
        Jar api = new Jar("api");
        Parameters exports = new Parameters();
        for (Path bundle : bundles) {
            Jar jar = new Jar(bundle.toFile());
            new Parameters(jar.getManifest().getMainAttributes().getValue(EXPORTS)).forEach((name, attributes) -> {
                if (!"internal".equals(attributes.get("glint"))) {
                    exports.put(name, attributes);
                    jar.getDirectory(name.replace('.', '/')).forEach(api::putResource);
                }
            });
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "glint.baseline");
        manifest.getMainAttributes().putValue("Bundle-Version", "1.0.0");
        manifest.getMainAttributes().putValue(EXPORTS, exports.toString());
        api.setManifest(manifest);
        api.setReproducible("true");
        return api;
    }

    /** A line for each change that breaks a plug-in, and for each package whose version hides a change. */
    static List<String> faults(Jar now, Jar released) throws Exception {
        List<String> faults = new ArrayList<>(ClosedTypes.faults(now, released));
        try (Processor reporter = new Processor()) {
            for (Baseline.Info change : new Baseline(reporter, new DiffPluginImpl()).baseline(now, released, null)) {
                Delta delta = change.packageDiff.getDelta();
                if (delta == Delta.MAJOR || delta == Delta.REMOVED) {
                    breaks(change.packageDiff, "", faults);
                } else if (change.mismatch) {
                    faults.add(
                            change.packageName + " has changed; give it @Version(\"" + change.suggestedVersion + "\")");
                } else if (delta != Delta.ADDED && change.newerVersion.getMajor() != change.olderVersion.getMajor()) {
                    faults.add("plug-ins for " + change.packageName + " " + change.olderVersion + " would not load");
                }
            }
        }
        return faults;
    }

    private static void breaks(Diff diff, String path, List<String> faults) {
        String here = path + diff.getName();
        if (diff.getDelta() == Delta.MAJOR) {
            diff.getChildren().forEach(child -> breaks(child, here + " > ", faults));
        } else if (diff.getDelta() == Delta.REMOVED || diff.getDelta() == Delta.ADDED) {
            faults.add(here + " is " + diff.getDelta().name().toLowerCase(Locale.ROOT) + ", and plug-ins would break");
        }
    }
}
