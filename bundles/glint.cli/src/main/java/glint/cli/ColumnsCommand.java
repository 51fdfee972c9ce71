package glint.cli;

import glint.api.BadInput;
import glint.model.Design;
import glint.model.Interval;
import glint.model.Mask;
import glint.model.Region;
import glint.model.Surface;
import glint.text.Numbers;
import glint.text.Quantities;
import glint.workflow.Workflow;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Says how many columns keep the same radar cross-section in a beam of another width.")
final class ColumnsCommand implements Callable<Integer> {
    private final Workflow workflow;
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "The design file.")
    Path file = Path.of("");

    @Option(
            names = "--beamwidth",
            paramLabel = "DEGREES",
            required = true,
            split = ",",
            description = "The other width in azimuth, or several: 20,30,40.")
    List<String> widths = new ArrayList<>();

    ColumnsCommand(Workflow workflow, Console console) {
        this.workflow = workflow;
        this.console = console;
    }

    @Override
    public Integer call() {
        Design design = workflow.open(file).design();
        double own = beamwidthDeg(design.mask());
        if (own == 0) {
            throw BadInput.in(
                    file, 0, "has no beam to widen; give a mask with a level or a min over a span of azimuths");
        }
        Surface surface = design.surface();
        List<String> lines = new ArrayList<>();
        lines.add(surface.columns() + " columns make this design's beam of " + Numbers.brief(own, 2)
                + "°. For the same radar cross-section in the beam:");
        for (String text : widths) {
            double width = Quantities.degrees("--beamwidth", text);
            if (!(width > 0 && width <= 180)) {
                throw new BadInput("--beamwidth is " + text + "; give a width above 0 and up to 180 degrees");
            }
            // N2 = N1 · Δθ2 / Δθ1, equation 4 of the paper.
            double exact = surface.columns() * width / own;
            if (exact > 1e5) {
                throw new BadInput("--beamwidth " + text
                        + " would take over 100000 columns; start from a design with a wider beam");
            }
            int columns = (int) Math.max(1, Math.round(exact));
            double scale = 20 * Math.log10(columns / (double) surface.columns());
            lines.add(Numbers.brief(width, 2) + "° needs " + columns + (columns == 1 ? " column (" : " columns (")
                    + Numbers.fixed(exact, 2) + "), "
                    + Numbers.brief(columns * surface.periodX() * 1e3, 1) + " mm wide. A pencil beam would peak at "
                    + Numbers.fixed(surface.rcsOffsetDb(design.frequency()) + scale, 2)
                    + " dBsm; levels in dB move by " + Numbers.signed(-scale, 2) + ".");
        }
        lines.forEach(console.out()::println);
        return 0;
    }

    /** The azimuths that the beams cover, counting an overlap once. */
    private static double beamwidthDeg(Mask mask) {
        List<Interval> spans = mask.regions().stream()
                .filter(region -> region.isBeam() && !region.outside())
                .map(Region::azimuthDeg)
                .sorted(Comparator.comparingDouble(Interval::from))
                .toList();
        double width = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (Interval span : spans) {
            width += Math.max(0, span.to() - Math.max(reached, span.from()));
            reached = Math.max(reached, span.to());
        }
        return width;
    }
}
