package glint.acceptance;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A plug-in author's tests, compiled against release 1.0 and run on the jars of today's SDK. */
@EnabledIfSystemProperty(named = Packages.VERSION, matches = ".+")
class ReleasedContractsTest {
    private static URLClassLoader loader;

    @BeforeAll
    static void load() throws IOException {
        List<URL> jars = new ArrayList<>();
        for (Path folder :
                List.of(Glint.ROOT.resolve("features/packages/target/common/sdk"), Release.FIXTURES, Release.PLUGINS)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path jar :
                        files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                    jars.add(jar.toUri().toURL());
                }
            }
        }
        loader = new URLClassLoader(jars.toArray(URL[]::new), DynamicTest.class.getClassLoader());
    }

    @AfterAll
    static void close() throws IOException {
        loader.close();
    }

    @TestFactory
    List<DynamicTest> thePluginsStillKeepTheContract() throws ReflectiveOperationException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String plugin : List.of("curve", "states", "copper", "optimizer")) {
            tests.addAll(tests("Contracts", plugin));
        }
        return tests;
    }

    @TestFactory
    List<DynamicTest> theAuthorsOwnTestsStillPass() throws ReflectiveOperationException {
        return tests("Units", "all");
    }

    @Test
    void anElementThatAmplifiesStillBreaksTheContract() throws ReflectiveOperationException {
        List<DynamicTest> tests = tests("Contracts", "active");
        AssertionError failure = assertThrows(AssertionError.class, () -> {
            for (DynamicTest test : tests) {
                test.getExecutable().execute();
            }
        });
        assertTrue(failure.getMessage().contains("1.5"), failure::getMessage);
    }

    private static List<DynamicTest> tests(String name, String factory) throws ReflectiveOperationException {
        Class<?> type = loader.loadClass("pinned.contracts." + name);
        List<?> tests =
                (List<?>) type.getMethod(factory).invoke(type.getConstructor().newInstance());
        assertFalse(tests.isEmpty(), factory);
        return tests.stream().map(DynamicTest.class::cast).toList();
    }
}
