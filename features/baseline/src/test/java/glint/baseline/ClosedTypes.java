package glint.baseline;

import aQute.bnd.classfile.ClassFile;
import aQute.bnd.classfile.PermittedSubclassesAttribute;
import aQute.bnd.osgi.Jar;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Enums and sealed types, whose cases a plug-in may list in full. To bnd, one more case is a harmless addition. */
final class ClosedTypes {
    private static final int ACC_ENUM = 0x4000;

    private ClosedTypes() {}

    /** A line for each case that a released type has gained, and for each type that was sealed or unsealed. */
    static List<String> faults(Jar now, Jar released) throws Exception {
        Map<String, ClassFile> today = ClassFiles.of(now);
        List<String> faults = new ArrayList<>();
        for (ClassFile before : ClassFiles.of(released).values()) {
            ClassFile after = today.get(before.this_class);
            if (after == null || !Modifier.isPublic(before.access)) {
                continue;
            }
            String name = before.this_class.replace('/', '.');
            List<String> known = cases(before);
            List<String> cases = cases(after);
            if (!isEnum(before) && known.isEmpty() != cases.isEmpty()) {
                faults.add(
                        name + (known.isEmpty() ? " is now" : " is no longer") + " sealed, and plug-ins would break");
            } else {
                cases.stream()
                        .filter(each -> !known.contains(each))
                        .forEach(each -> faults.add(name + " gains " + each + ", and a plug-in's switch would break"));
            }
        }
        return faults;
    }

    private static List<String> cases(ClassFile type) {
        if (isEnum(type)) {
            return Stream.of(type.fields)
                    .filter(field -> (field.access & ACC_ENUM) != 0)
                    .map(field -> "the constant " + field.name)
                    .toList();
        }
        return Stream.of(type.attributes)
                .flatMap(each -> each instanceof PermittedSubclassesAttribute permits
                        ? Stream.of(permits.classes)
                        : Stream.empty())
                .map(subtype -> "the subtype " + subtype.replace('/', '.'))
                .toList();
    }

    private static boolean isEnum(ClassFile type) {
        return (type.access & ACC_ENUM) != 0;
    }
}
