package glint.plots;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import glint.api.Settings;
import glint.model.Design;
import glint.overlay.Overlay;
import glint.overlay.OverlayOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayTest {
    private final Design design = Designs.of(Designs.BEAM);

    @TempDir
    Path folder = Path.of("");

    private List<Overlay> read(String lines) throws IOException {
        return Overlay.read(Files.writeString(folder.resolve("cut.txt"), lines.replace('|', '\n')), design);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-30 -20|0 -10|30 0",
                "angle_deg,level_db|30,0|0,-10|-30,-20",
                "Theta,Phi,Re(Etheta),Im(Etheta),Re(Ephi),Im(Ephi)|-30,0,0.06,0,0,0.08|0,0,0,0.316227766,0,0|30,0,0.5,0.5,0.5,0.5",
                "Theta [deg],dB(GainTheta),dB(GainPhi),dB(GainTotal)|-30,1,2,-20|0,2,3,-10|30,3,4,0",
                "f (GHz),-30,0,30|9,1,2,3|10,-20,-10,0",
                "theta\\phi,0,90|-30,-20,1|0,-10,2|30,0,3",
                "Az Position (deg),Temp (C),Power (mW)|-30,21,0.01|0,22,0.1|30,23,1",
                ",angle,level|0,-30,-20|1,0,-10|2,30,0",
                "angle,9 GHz,10 GHz|-30,1,-20|0,2,-10|30,3,0",
                "Winkel;Pegel|-30,0;-20,0|0,0;-10,0|30,0;0,0",
                "level (dB),angle (rad)|-20,-0.523598776|-10,0|0,0.523598776",
                "Azimuth,S21 (dB),Phase (deg)|0,-10,5|30,0,6|180,-3,7|330,-20,8",
                "index,angle,level|1,-30,-20|2,0,-10|3,30,0|4,40,",
                "Theta [deg.]  Phi   [deg.]  Abs(Gain)[dBi   ]   Abs(Theta)[dBi   ]|------------|0 0 -10 1|30 0 0 2|60 0 -200 2|0 90 -10 3|30 90 7 4|0 180 -10 5|30 180 -20 6",
                "Theta [deg.]  Phi   [deg.]  Abs(Dir.)[      ]   Abs(Theta)[      ]|------------|-30 0 0.01 1|0 0 0.1 2|30 0 1 3",
                "\"Freq [GHz]\",\"Phi [deg]\",\"Theta [deg]\",\"dB(GainTotal) []\"|9,0,0,1|9,0,30,2|10,0,-30,-20|10,0,0,-10|10,0,30,0",
                "\"Theta [deg]\",\"dB(GainTotal) [] - Freq='10GHz' Phi='90deg'\",\"dB(GainTotal) [] - Freq='10GHz' Phi='0deg'\"|-30,1,-20|0,2,-10|30,3,0",
                "\"Phi [deg]\",\"rETotal [V] - Freq='10GHz' Theta='90deg'\"|-30,0.1|0,0.316227766|30,1",
                "azimuth_deg,elevation_deg,level_db|-30,0,-20|0,0,-10|30,0,0|-30,5,1|0,5,2|30,5,3"
            })
    void oneCutReadsTheSameFromEveryKindOfTable(String lines) throws IOException {
        List<Overlay> overlays = read(lines);
        assertEquals(1, overlays.size());
        assertArrayEquals(new double[] {-30, 0, 30}, overlays.get(0).trace().anglesDeg(), 1e-5);
        assertArrayEquals(
                new double[] {-20, -10, 0}, overlays.get(0).in(false, design).levelsDb(), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"angle,RCS (dBsm)|0,10|30,20", "\"Theta [deg]\",\"BistaticRCSTotal [meter2]\"|0,10|30,100"})
    void aRadarCrossSectionIsConvertedByTheSizeOfTheSurface(String lines) throws IOException {
        assertEquals(20 - 13.50, read(lines).get(0).in(false, design).at(30), 0.005);
    }

    @Test
    void eachColumnOfLevelsIsACurve() throws IOException {
        List<String> names = read("angle,measured,simulated|0,1,2|30,3,4").stream()
                .map(overlay -> overlay.trace().label())
                .toList();
        assertEquals(List.of("cut.txt: measured", "cut.txt: simulated"), names);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "angle|1|2 > needs a column of angles and a column of levels",
                "angle,level|0,1|10,2|0,3 > cut.txt:4: the angle 0 has another level on line 2",
                "angle,level|100,1|120,2 > fewer than two levels between -90 and 90",
                "angle,level|0,1|1000,2 > cut.txt:3: 1000 is no angle",
                "angle,level|0,1|10,low|20,2 > cut.txt:3",
                "theta,phi,level|0,45,1|10,45,2|0,90,1|10,90,3 > none at Phi = 0",
                "angle,Gain []|0,1|10,-2 > is linear by its heading"
            })
    void aTableThatIsNoCutIsRefusedWithItsCause(String lines, String cause) {
        String message =
                String.valueOf(assertThrows(BadInput.class, () -> read(lines)).getMessage());
        assertTrue(message.contains(cause), message);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "GLINT_SHARED", matches = ".+")
    void aRealCstExportGivesItsPeakAndNoneOfItsEmptyHalf() {
        Overlay overlay = Overlay.read(Path.of(System.getenv("GLINT_SHARED"), "samples/cst_farfield_cut.txt"), design)
                .get(0);
        assertEquals(181, overlay.trace().anglesDeg().length);
        assertEquals(0.067, overlay.trace().at(5), 1e-3);
        assertEquals(-1.586, overlay.trace().at(0), 1e-3);
        assertTrue(overlay.notes().get(0).contains("Phi = 90°"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "theta,phi,level|0,45,1|10,45,2|0,90,1|10,90,3",
                "angle,level|150,1|180,2|210,0",
                "angle,Gain []|0,1|10,-2",
                "angle,level|0,1|10,2000",
                "n_mm,a,b|1000,0,1|2000,10,2|3000,20,2",
                "a,b,c,d,e,f1,g,h,i,j,k,l,m|0,1,1,1,1,1,1,1,1,1,1,1,1|10,2,2,2,2,2,2,2,2,2,2,2,2",
                "angle,level|0,-1|1000,-2"
            })
    void followingTheOptionThatARefusalNamesNeverLeadsToTheSameRefusal(String lines) throws IOException {
        Path file = Files.writeString(folder.resolve("cut.txt"), lines.replace('|', '\n'));
        String refusal =
                assertThrows(BadInput.class, () -> Overlay.read(file, design)).reason();
        Matcher advice = Pattern.compile("--(overlay-\\w+) \"?([^\" ]+)").matcher(refusal);
        assertTrue(advice.find(), refusal);
        Design advised = design.withPart(
                "report", Settings.of(OverlayOptions.SETTINGS, Map.of(advice.group(1), advice.group(2))));
        try {
            assertFalse(Overlay.read(file, advised).isEmpty());
        } catch (BadInput next) {
            assertFalse(next.reason().contains(advice.group()), next.reason());
        }
    }
}
