package glint.acceptance;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Other people's programs, which check Glint's output. */
final class Programs {
    private Programs() {}

    /** Runs Python source under Debian's interpreter, asserts that it succeeds, and gives what it printed. */
    static String python(String source, Object... arguments) {
        return run(Stream.concat(Stream.of("/usr/bin/python3", "-c", source), Stream.of(arguments))
                        .toArray())
                .succeeded()
                .out();
    }

    /** Runs a program, such as {@code run("gerbv", "-x", "png", ...)}, from the checkout's root. */
    static Run run(Object... command) {
        return run(command(command));
    }

    /** A command whose folder and environment can still be changed. */
    static ProcessBuilder command(Object... words) {
        return new ProcessBuilder(Stream.of(words).map(String::valueOf).toArray(String[]::new))
                .directory(Glint.ROOT.toFile());
    }

    static Run run(ProcessBuilder command) {
        try {
            Path out = Files.createTempFile("glint", ".out");
            Path err = Files.createTempFile("glint", ".err");
            try {
                Process process = command.redirectOutput(out.toFile())
                        .redirectError(err.toFile())
                        .start();
                process.getOutputStream().close();
                if (!process.waitFor(10, TimeUnit.MINUTES)) {
                    process.destroyForcibly();
                    throw new AssertionError(command.command() + " did not end");
                }
                return new Run(process.exitValue(), text(out), text(err));
            } finally {
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("cannot run " + command.command(), e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
