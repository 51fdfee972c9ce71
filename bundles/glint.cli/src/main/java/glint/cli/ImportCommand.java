package glint.cli;

import glint.sweep.Choices;
import glint.sweep.Option;
import glint.sweep.SweepCsv;
import glint.sweep.SweepFamily;
import glint.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;

@CommandLine.Command(description = "Prints a solver's sweep as dimension_mm,frequency_ghz,phase_deg,magnitude.")
final class ImportCommand implements Callable<Integer> {
    private final Console console;

    @CommandLine.Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "exports of CST, HFSS or Feko, Touchstone files, or plain tables")
    List<Path> files = new ArrayList<>();

    @CommandLine.Option(
            names = "--frequency",
            paramLabel = "F",
            description = "the one frequency to print, or that of a table that states none")
    String frequency = "";

    @CommandLine.Option(
            names = "--unit",
            paramLabel = "U",
            description = "the dimension's unit, where the table states none: mm, um, mil, pF, V, state, none")
    String unit = "";

    @CommandLine.Option(
            names = "--parameter",
            paramLabel = "NAME",
            description = "the parameter that is the dimension, where several vary; or two, such as Lx,Ly")
    String parameter = "";

    @CommandLine.Option(
            names = "--fix",
            paramLabel = "NAME=VALUE",
            description = "holds another parameter at a value as the file writes it")
    List<String> fixes = new ArrayList<>();

    @CommandLine.Option(
            names = "--curve",
            paramLabel = "NAME",
            description = "the result to read, such as S22, where there are several")
    String curve = "";

    @CommandLine.Option(
            names = "--columns",
            paramLabel = "NAMES",
            description = "headings in place of the table's own, such as size_mm,phase_deg")
    String columns = "";

    @CommandLine.Option(
            names = "--phase-unit",
            paramLabel = "deg|rad|pi",
            description = "where neither the table nor its values tell")
    String phaseUnit = "";

    @CommandLine.Option(
            names = "--repeats",
            paramLabel = "first|last",
            description = "which to keep of repeated rows that disagree")
    String repeats = "";

    @CommandLine.Option(
            names = "--convention",
            paramLabel = "physics|engineering",
            description = "physics negates the phases of a table that takes time as e^(-iwt)")
    String convention = "";

    @CommandLine.Option(
            names = "--modes",
            paramLabel = "MODE=CURVE",
            description = "the curves of two polarisations, such as \"TE=S11; TM=S22\"; none reads one curve")
    String modes = "";

    @CommandLine.Option(
            names = "--incidence",
            paramLabel = "THETA[,PHI]",
            description = "the angle at which a table that does not say so was swept")
    String incidence = "";

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Choices choices = Choices.NONE
                .with(Option.FREQUENCY, frequency)
                .with(Option.UNIT, unit)
                .with(Option.PARAMETER, parameter)
                .with(Option.FIX, String.join("; ", fixes))
                .with(Option.CURVE, curve)
                .with(Option.COLUMNS, columns)
                .with(Option.PHASE_UNIT, phaseUnit)
                .with(Option.REPEATS, repeats)
                .with(Option.CONVENTION, convention)
                .with(Option.MODES, modes)
                .with(Option.INCIDENCE, incidence);
        OptionalDouble only = choices.frequency();
        SweepFamily whole = SweepFamily.read(files, choices);
        SweepFamily sweep = only.isPresent() ? whole.only(only.getAsDouble()) : whole;
        console.err().println(sweep.summary());
        if (only.isPresent()
                && Table.valueOf(frequency)
                        .filter(value -> value.unit().isEmpty())
                        .isPresent()) {
            console.err().println("note: The frequency given has no unit; being a million or more, it is read in Hz.");
        }
        sweep.first().notes().forEach(note -> console.err().println("note: " + note));
        Stream.concat(
                        whole.conventionWarning(choices).stream(),
                        sweep.sweeps().flatMap(one -> one.warnings().stream()).limit(1))
                .forEach(warning -> console.err().println("warning: " + warning));
        console.out().print(SweepCsv.write(sweep));
        console.out().flush();
        return 0;
    }
}
