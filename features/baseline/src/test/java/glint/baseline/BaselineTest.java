package glint.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    private static final Path ROOT = Path.of(System.getProperty("glint.root"));

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.1"})
    void programsWrittenForAReleaseStillWork(String release) throws Exception {
        Path recorded = ROOT.resolve("cnf/baseline-" + release + ".jar");
        List<Path> bundles = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(path -> path.getFileName().toString().matches("glint\\..*\\.jar"))
                .sorted()
                .toList();
        try (Jar now = PublicApi.of(bundles)) {
            assertTrue(now.getResources().containsKey("glint/api/Plugin.class"), bundles::toString);
            if (release.equals(System.getProperty("baseline.take"))) {
                now.write(recorded.toFile());
            }
            try (Jar released = new Jar(recorded.toFile())) {
                assertEquals("", String.join("\n", PublicApi.faults(now, released)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int size();                                  | 1.0.0 | ''",
                "int size(); default void more() {}           | 1.1.0 | ''",
                "int size(); default void more() {}           | 1.0.0 | 1.1.0",
                "int size(); void more();                     | 1.1.0 | more() is added",
                "int count();                                 | 2.0.0 | size() is removed",
                "long size();                                 | 1.1.0 | would break",
                "int size();                                  | 2.0.0 | would not load"
            })
    void aBreakOrAnUnversionedAdditionIsCaught(String members, String version, String fault) throws Exception {
        assertFault("int size();", members, version, fault);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "enum E {A, B} | enum E {A, B, C}             | Thing$E gains the constant C",
                "enum E {A, B} | enum E {A}                   | B is removed",
                "enum E {A, B} | enum E {A, B; public static final E USUAL = A;} | ''",
                "enum E {A, B} | enum E {A, B} enum F {C}     | ''",
                "sealed interface S {} record A() implements S {} | sealed interface S {} record A() implements S {}"
                        + " record B() implements S {} | Thing$S gains the subtype trial.Thing$B",
                "sealed interface S {} record A() implements S {} | sealed interface S {} record A() implements S {}"
                        + " class Outer {private record B() implements S {}} | gains the subtype trial.Thing$Outer$B",
                "sealed interface S {} record A() implements S {} | sealed interface S {} record A() implements S {}"
                        + " sealed interface T {} record B() implements T {} | ''",
                "sealed interface S {} record A() implements S {} | interface S {} record A() implements S {}"
                        + " | Thing$S is no longer sealed",
                "interface S {} record A() implements S {} | sealed interface S {} record A() implements S {}"
                        + " | Thing$S is now sealed"
            })
    void aNewCaseOfAnEnumOrASealedTypeIsCaughtEvenWithANewVersion(String released, String members, String fault)
            throws Exception {
        assertFault(released, members, "1.1.0", fault);
    }

    private void assertFault(String released, String members, String version, String fault) throws Exception {
        try (Jar before = api(released, "1.0.0");
                Jar after = api(members, version)) {
            String faults = String.join("\n", PublicApi.faults(after, before));
            assertTrue(fault.isEmpty() ? faults.isEmpty() : faults.contains(fault), faults);
        }
    }

    private Jar api(String members, String version) throws Exception {
        Path folder = Files.createTempDirectory(scratch, "api");
        Path source = Files.writeString(
                folder.resolve("Thing.java"), "package trial; public interface Thing {" + members + "}");
        Path classes = folder.resolve("classes");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "--release",
                                "17",
                                "-d",
                                classes.toString(),
                                source.toString()));
        Path bundle = folder.resolve("trial.jar");
        try (Builder builder = new Builder()) {
            builder.addClasspath(classes.toFile());
            builder.setProperty("Export-Package", "trial;version=" + version);
            builder.build().write(bundle.toFile());
        }
        return PublicApi.of(List.of(bundle));
    }
}
