package glint.baseline;

import aQute.bnd.classfile.ClassFile;
import aQute.bnd.osgi.Jar;
import java.io.DataInputStream;
import java.util.Map;
import java.util.TreeMap;

/** Reads compiled classes without loading them. */
final class ClassFiles {
    private ClassFiles() {}

    /** The classes of a jar, by names such as {@code glint/api/Setting$Kind}. */
    static Map<String, ClassFile> of(Jar jar) throws Exception {
        Map<String, ClassFile> classes = new TreeMap<>();
        for (String path : jar.getResources().keySet()) {
            if (path.endsWith(".class")) {
                try (DataInputStream in =
                        new DataInputStream(jar.getResource(path).openInputStream())) {
                    ClassFile type = ClassFile.parseClassFile(in);
                    classes.put(type.this_class, type);
                }
            }
        }
        return classes;
    }
}
