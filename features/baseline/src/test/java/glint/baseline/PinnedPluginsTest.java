package glint.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.classfile.ClassFile;
import aQute.bnd.classfile.ConstantPool;
import aQute.bnd.classfile.ConstantValueAttribute;
import aQute.bnd.classfile.MemberInfo;
import aQute.bnd.osgi.Jar;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The jars that the acceptance tests keep from each release leave no part of the released API unused. */
class PinnedPluginsTest {
    private static final Path ROOT = Path.of(System.getProperty("glint.root"));
    private static final Path FIXTURES = ROOT.resolve("features/acceptance/src/test/resources");

    /** What every object or every enum has. */
    private static final String GIVEN = "(equals|hashCode|toString|valueOf)\\(.*|values\\(\\)\\[.*";

    @Test
    void everyPublicTypeAndMemberIsUsed() throws Exception {
        assertEquals(List.of(), unused(jars()));
    }

    @Test
    void withoutTheViewItsTypesAndMembersAreMissed() throws Exception {
        List<String> unused =
                unused(jars().stream().filter(jar -> !jar.endsWith("view.jar")).toList());
        assertTrue(
                unused.containsAll(List.of("glint/desktop/view/View$Place", "glint/desktop/view/Solution.marginDb()D")),
                unused::toString);
    }

    private static List<Path> jars() throws Exception {
        try (Stream<Path> files = Files.walk(FIXTURES)) {
            return files.filter(file -> FIXTURES.relativize(file).toString().matches("release-.*\\.jar"))
                    .toList();
        }
    }

    private static List<String> unused(List<Path> jars) throws Exception {
        Map<String, ClassFile> api = classes(ROOT.resolve("cnf/baseline-1.0.jar"));
        Set<String> used = new HashSet<>();
        for (Path jar : jars) {
            for (ClassFile type : classes(jar).values()) {
                addNamed(type, used);
                addImplemented(type, type, api, used);
            }
        }
        List<String> unused = new ArrayList<>();
        for (ClassFile type : api.values()) {
            if (Modifier.isPublic(type.access)) {
                unused.add(type.this_class);
                Stream.<MemberInfo>concat(Stream.of(type.fields), Stream.of(type.methods))
                        .filter(PinnedPluginsTest::canBeNamed)
                        .forEach(member -> unused.add(type.this_class + "." + member.name + member.descriptor));
            }
        }
        unused.removeAll(used);
        return unused;
    }

    /** A constant leaves no reference, as the compiler copies its value. */
    private static boolean canBeNamed(MemberInfo member) {
        return Modifier.isPublic(member.access)
                && !(member.name + member.descriptor).matches(GIVEN)
                && Stream.of(member.attributes).noneMatch(ConstantValueAttribute.class::isInstance);
    }

    private static void addNamed(ClassFile type, Set<String> used) {
        ConstantPool pool = type.constant_pool;
        for (int i = 1; i < pool.size(); i++) {
            if (pool.entry(i) instanceof ConstantPool.ClassInfo) {
                used.add(pool.className(i));
            } else if (pool.entry(i) instanceof ConstantPool.AbstractRefInfo member) {
                ConstantPool.NameAndTypeInfo name = pool.entry(member.name_and_type_index);
                used.add(pool.className(member.class_index) + "." + pool.utf8(name.name_index)
                        + pool.utf8(name.descriptor_index));
            }
        }
    }

    private static void addImplemented(ClassFile type, ClassFile heir, Map<String, ClassFile> api, Set<String> used) {
        for (String parent : heir.interfaces) {
            for (MemberInfo method : type.methods) {
                used.add(parent + "." + method.name + method.descriptor);
            }
            if (api.containsKey(parent)) {
                addImplemented(type, api.get(parent), api, used);
            }
        }
    }

    private static Map<String, ClassFile> classes(Path file) throws Exception {
        try (Jar jar = new Jar(file.toFile())) {
            return ClassFiles.of(jar);
        }
    }
}
