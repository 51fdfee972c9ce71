package glint.cli;

import glint.sweep.Choices;
import glint.sweep.Option;
import glint.sweep.Sweep;
import glint.sweep.SweepCsv;
import glint.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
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
            description = "the parameter that is the dimension, where several vary")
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
            paramLabel = "deg|rad",
            description = "where neither the table nor its values tell")
    String phaseUnit = "";

    @CommandLine.Option(
            names = "--repeats",
            paramLabel = "first|last",
            description = "which to keep of repeated rows that disagree")
    String repeats = "";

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
                .with(Option.REPEATS, repeats);
        OptionalDouble only = choices.frequency();
        Sweep whole = Sweep.read(files, choices);
        Sweep sweep = only.isPresent() ? whole.only(only.getAsDouble()) : whole;
        console.err().println(sweep.summary());
        if (only.isPresent()
                && Table.valueOf(frequency)
                        .filter(value -> value.unit().isEmpty())
                        .isPresent()) {
            console.err().println("note: The frequency given has no unit; being a million or more, it is read in Hz.");
        }
        sweep.notes().forEach(note -> console.err().println("note: " + note));
        sweep.warnings().forEach(warning -> console.err().println("warning: " + warning));
        console.out().print(SweepCsv.write(sweep));
        console.out().flush();
        return 0;
    }
}
