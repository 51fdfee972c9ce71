package glint.cli.command;

import glint.api.BadInput;
import java.util.concurrent.Callable;

/**
 * A service by which another front end adds its command to {@code glint}. Its service property {@link #NAME} is the command's name, so that only
 * the command that is run is activated.
 */
public interface Subcommand {
    String NAME = "glint.command";

    /**
     * A new object with picocli's annotations, whose call gives the exit status. It may throw {@link BadInput} for status 2.
     */
    Callable<Integer> create();
}
