import glint.library.Glint;
import glint.library.Panel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Run it with: java -cp PACKAGE/lib/glint.jar Beam.java */
public class Beam {
    public static void main(String[] arguments) {
        Map<String, Object> design = Map.of(
                "frequency", "28 GHz",
                "surface", Map.of("columns", 16, "rows", 16, "period", "5 mm"),
                "element", Map.of("type", "patch", "material", "RO4003C", "thickness", "0.813 mm"),
                "engine", "moments",
                "mask", Map.of("regions", List.of(
                        Map.of("azimuth", List.of(20, 50), "level", -8, "ripple", 3),
                        Map.of("azimuth", List.of(-90, 0), "max", -14))));
        try (Glint glint = new Glint()) {
            Panel panel = glint.design(design);
            System.out.println(panel.verdict());
            System.out.println("beam: " + Arrays.toString(panel.pattern(new double[] {20, 35, 50}, new double[3], 28, "")));
            panel.export("beam-result");
        }
    }
}
