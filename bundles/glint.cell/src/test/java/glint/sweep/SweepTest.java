package glint.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import glint.api.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final String CLEAN = """
            dimension_mm,frequency_ghz,phase_deg,magnitude
            1,10,90,1
            2,10,0,0.1
            2.5,10,-90,1
            """;

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n').replace('→', '\t'));
    }

    /** From "unit=mm & fix=w=1". */
    static Choices choices(String options) {
        Choices choices = Choices.NONE;
        for (String option : options.isBlank() ? new String[0] : options.split("&", -1)) {
            String[] sides = option.strip().split("=", 2);
            choices = choices.with(
                    Option.valueOf(sides[0].toUpperCase(Locale.ROOT).replace('-', '_')), sides[1]);
        }
        return choices;
    }

    private static Sweep first(List<Path> files, Choices choices) {
        return SweepFamily.read(files, choices).first();
    }

    private Sweep read(String options, String text) throws IOException {
        return first(List.of(file("sweep.txt", text)), choices(options));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            ``¦Freq [GHz],a [mm],"dB(S(P1:1,P1:1)) []","cang_rad(S(P1:1,P1:1)) [rad]"~10,2.5,0,-1.57079632679~10,1,0,1.57079632679~10,2,-20,0
            ``¦Freq [MHz],"re(S(1,1)) [] - a='1mm' w='2mm'","re(S(1,1)) [] - a='2000um' w='2mm'","re(S(1,1)) [] - a='0.25cm' w='2mm'","im(S(1,1)) [] - a='1mm' w='2mm'","im(S(1,1)) [] - a='2000um' w='2mm'","im(S(1,1)) [] - a='0.25cm' w='2mm'"~10000,0,0.1,0,1,0,-1
            ``¦$a [mm],"ang_deg(S(1,1)) [deg] - Freq='10GHz'","mag(S(1,1)) [] - Freq='10GHz'"~1,90,1~2,0,0.1~2.5,-90,1
            ``¦Freq [GHz],a [mm],Theta [deg],"ang_deg(S(P:2,P:1)) [deg]","ang_deg(S(P:1,P:1)) [deg]","mag(S(P:2,P:1)) []","mag(S(P:1,P:1)) []","mag(Z(P:1,P:1)) [ohm]"~10,1,0,5,90,0.01,1,7~10,2,0,5,0,0.01,0.1,8~10,2.5,0,5,-90,0.01,1,9
            unit=mm¦#Parameters = {a=1; p=9}~#"Frequency / GHz"→"S1,1 (1) [Real Part]"→"S1,1 (1) [Imaginary Part]"~#---~10→0→1~#Parameters = {a=2; p=9}~#"Frequency / GHz"→"S1,1 (2) [Real Part]"→"S1,1 (2) [Imaginary Part]"~#---~10→0.1→0~#Parameters = {a=2.5; p=9}~#"Frequency / GHz"→"S1,1 (3) [Real Part]"→"S1,1 (3) [Imaginary Part]"~#---~10→0→-1
            unit=mm¦Frequency / GHz    S1,1 (a=1)/abs,dB    S1,1 (a=1)/arg,degrees~------~10  0  90~~Frequency / GHz    S1,1 (a=2)/abs,dB    S1,1 (a=2)/arg,degrees~------~10  -20  0~~Frequency / GHz    S1,1 (a=2.5)/abs,dB    S1,1 (a=2.5)/arg,degrees~------~10  0  -90
            unit=mm & frequency=10GHz¦3D Run ID,ph,"Tables\\0D Results\\SZmax(1),Zmax(1)_0D_yAtX","Tables\\0D Results\\SZmax(1),Zmax(1)_mag"~1,1,90,1~2,2,0,0.1~3,2.5,-90,1~4,3,,
            ``¦Messreihe 3~Betrag (dB);Reflexionsphase (°);Frequenz (GHz);Kantenlänge (µm)~0;90;10;1000~-20,0;0;10;2000~0;−90;10;2500
            ``¦频率(GHz),尺寸(mm),相位(度),幅度~10,1,90,1~10,2,0,0.1~10,2.5,-90,1
            ``¦Частота, ГГц;Длина, мм;Фаза, град;Модуль~10;1;90;1~10;2;0;0,1~10;2,5;-90;1
            frequency=10GHz¦Urefu (mm),Awamu (°),Ukubwa (dB)~1,90,0~2,0,-20~2.5,-90,0
            ``¦size freq phase loss~1mm 10GHz 90° 0dB~0.2cm 10000MHz 0rad 20dB~2.5mm 10GHz -90deg 0dB
            ``¦No.,L (mm),f,Phase,|S11|,comment~1,2.5,1e10,-90,1,ok~2,1,1e10,90,1,~3,2,1e10,0,0.1,dip~4,2.5,1e10,270,1,again
            ``¦Frequency: 10 GHz~L (mm),angle (deg),reflectance (%)~1,90,100~2,0,1~2.5,-90,100
            ``¦L (mm),Phase at 10 GHz (deg),mag_10GHz~1,90,1~2,0,0.1~2.5,-90,1
            ``¦f_GHz,L_mm,S11~10,1,0+1i~10,2,0.1+0i~10,2.5,0 - 1i
            frequency=10GHz¦freq,L_mm,S11 (dB),phase (deg)~10,1,0,90~10,2,-20,0~10,2.5,0,-90
            ``¦# L = 1 mm~f_GHz phase_deg mag~10 90 1~# L = 2 mm~10 0 0.1~# L = 2.5 mm~10 -90 1
            ``¦freqGHz,Side (mm) of patch,Cross-pol phase (deg),Co-pol phase (deg),Co-pol magnitude~10,1,3,90,1~10,2,4,0,0.1~10,2.5,5,-90,1
            frequency=10GHz & unit=mm¦cross length,phase,mag~1,90,1~2,0,0.1~2.5,-90,1
            ``¦mm,GHz,deg,Return loss~1,10,90,0~2,10,0,20~2.5,10,-90,0
            frequency=10GHz & unit=mm¦1 90 1~2 0 0.1~2.5 -90 1
            columns=f_GHz,phase_deg,mag,L_mm¦10 90 1 1~10 0 0.1 2~10 -90 1 2.5
            frequency=10GHz & fix=w=0,5¦L (mm);w (mm);phase;mag~1;0,5;90;1~2;0,5;0;0,1~2,5;0,5;-90;1~1;1;7;1
            frequency=10GHz & fix=pol=TM¦L_mm,pol,phase,mag~1,TM,90,1~2,TM,0,0.1~2.5,TM,-90,1~1,TE,7,1
            frequency=10GHz & curve=S22¦L_mm,S11 phase,S22 phase,S22 mag~1,3,90,1~2,4,0,0.1~2.5,5,-90,1
            frequency=10GHz & repeats=last¦L_mm,phase,mag~1,45,1~2,0,0.1~2.5,-90,1~1,90,1
            frequency=10GHz & phase-unit=rad¦L_mm,phase,mag~1,1.57079632679,1~2,0,0.1~2.5,-1.57079632679,1
            """)
    void everyFormOfOneSweepReadsTheSame(String options, String text) throws IOException {
        assertEquals(CLEAN, SweepCsv.write(read(options, text)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            frequency=1GHz¦L,phase~1,90~2,0¦--unit mm (in a design file, unit: mm)
            ``¦L_mm,phase~1,90~2,0¦--frequency 10GHz (in a design file, frequency: 10GHz)
            ``¦L,phase~1,90~2,0¦Also, the table states no frequency
            ``¦f,L_mm,phase~10,1,90~10,2,0¦may be GHz or MHz
            frequency=1GHz¦L_mm,phase~1,3~2,-3¦--phase-unit rad
            frequency=1GHz & unit=cm¦L_mm,phase~1,90~2,0¦in mm, not in cm
            frequency=1GHz & unit=furlong¦L,phase~1,90~2,0¦"furlong" of L is not known
            frequency=1GHz¦L_mm,w_mm,phase~1,1,90~2,1,0~3,1,5~1,2,4¦--parameter L (in a design file, parameter: L), and hold the rest, as in --fix w=1
            frequency=1GHz & parameter=L¦L_mm,w_mm,phase~1,1,90~2,1,0~3,1,5~4,2,4¦sweeps w (1, 2)
            frequency=1GHz & fix=w=3¦L_mm,w_mm,phase~1,1,90~2,2,0¦its values are 1, 2
            frequency=1GHz & parameter=lenght¦length_mm,phase~1,90~2,0¦did you mean length?
            frequency=1GHz¦L_mm,phase~1,90~2,0~1,80¦sweep.txt:4: L=1 at 1 GHz is repeated and disagrees: 80 here, 90 on line 2
            frequency=1GHz¦L_mm,phase A,phase B~1,90,80~2,0,5¦--curve A
            frequency=1GHz¦L_mm,S21 (deg)~1,90~2,0¦S21 is transmission
            frequency=1GHz¦L_mm,S21 (dB),phase~1,-1,90~2,-1,0¦S21 is transmission
            frequency=1GHz¦L_mm,Transmission phase (deg)~1,90~2,0¦is transmission
            frequency=1GHz¦L_mm,"SZmax(2),Zmax(1) phase"~1,90~2,0¦is cross-polar
            frequency=1GHz¦L_mm,S11 (dB)~1,-1~2,-2¦Export the phase too
            ``¦f_GHz,phase~1,90~2,0¦one geometry and no sweep
            ``¦Theta (deg),Gain (dB),Phase (deg)~0,1,90~1,2,0¦far-field pattern
            ``¦year,price~2020,3~2021,4¦no reflection sweep
            ``¦1 90~2 -80¦no header
            frequency=1GHz¦L_mm,phase,mag~1,90,3~2,0,1¦sweep.txt:2: a magnitude of 3
            frequency=1GHz¦L_mm,phase~1,90~2,0~3..,5~4,6¦sweep.txt:4: L "3.." is not a number
            """)
    void whatWouldBeAGuessIsAskedFor(String options, String text, String message) {
        BadInput fault = assertThrows(BadInput.class, () -> read(options, text));
        assertTrue(String.valueOf(fault.getMessage()).contains(message), fault.getMessage());
    }

    @Test
    void whatIsAssumedIsNoted() throws IOException {
        String notes = String.join(
                "\n",
                read("", "freq,L_mm,S11 phase,S21 phase~1e9,1,90,5~1e9,2,0,6").notes());
        for (String said : List.of(
                "lossless",
                "read in Hz",
                "read in degrees",
                "Read S11, the co-polar reflection, and not S21 (transmission)")) {
            assertTrue(notes.contains(said), notes);
        }
    }

    @Test
    void phaseAndMagnitudeMayComeInSeparateFilesInEitherOrder() throws IOException {
        String block = "#Parameters = {a=%s; p=9}~#\"Frequency / GHz\"→\"SZmax(%d),Zmax(1) (7) [%s]\"~#---~10→%s~";
        String phase = "Phase in Degrees";
        Path phases = file(
                "one.txt",
                block.formatted("1", 2, phase, "5")
                        + block.formatted("2.5", 1, phase, "-90")
                        + block.formatted("1", 1, phase, "90")
                        + block.formatted("2", 1, phase, "0"));
        Path sizes = file(
                "two.txt",
                block.formatted("1", 1, "Magnitude", "0")
                        + block.formatted("2", 1, "Magnitude", "-20")
                        + block.formatted("2.5", 1, "Magnitude", "0"));
        assertEquals(CLEAN, SweepCsv.write(first(List.of(phases, sizes), choices("unit=mm"))));
        Sweep sweep = first(List.of(sizes, phases), choices("unit=mm"));
        assertEquals(CLEAN, SweepCsv.write(sweep));
        assertEquals(9e-3, sweep.period().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            ``¦cell_10GHz_L1mm.s1p¦cell_10GHz_L2.0mm.s1p¦cell_10GHz_L2p5mm.s1p¦``
            ``¦S11_1mm.s1p¦S11_2mm.s1p¦S11_2.5mm.s1p¦``
            unit=mm¦1.S1P¦2.S1P¦2,5.S1P¦``
            fix=w=3¦w=3_a=1000um.s1p¦w=3_a=2mm.s1p¦w=3_a=2.5mm.s1p¦``
            ``¦run7.s1p¦run8.s1p¦run9.s1p¦! Variables:~!  h = 1mm~!  a = %smm~! Port[1] = 1:1~
            unit=mm¦x.s1p¦y.s1p¦z.s1p¦! Parameters = {h=1; a=%s; b=h/2}~
            ``¦a1mm.s1p¦a2mm.s1p¦a2.5mm.s1p¦! Parameters = {a=%s}~
            """)
    void aTouchstoneFileHasItsSizeInACommentOrInItsName(
            String options, String first, String second, String third, String comment) throws IOException {
        List<Path> files = List.of(
                file(third, comment.replace("%s", "2.5") + "  #mhz ri~10000 0 -1"),
                file(first, comment.replace("%s", "1") + "#~10 1 90 ! defaults are GHz and MA"),
                file(second, comment.replace("%s", "2") + "# R 50 dB S Hz~! between~1e10→-2.0e+001 0~! after"));
        assertEquals(CLEAN, SweepCsv.write(first(files, choices(options))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            a1mm.s2p¦# GHz S MA~10 .1 11 .9 21 .9 12 .2 22~11 .1 0 0 0 0 0 .2 0~4 .7 .6 69 .4¦S22¦22
            a1mm.s2p¦# GHz S DB R 377~10 -1 11 -inf 0 -inf 0 -2 22¦S22¦22
            a1mm.s3p¦# GHz S MA~10 .1 11 0 12 0 13~0 21 .2 22 0 23~0 31 0 32 .3 33¦S33¦33
            a1mm.ts¦[Version] 2.0~# GHz S MA~[Number of Ports] 3~[Reference] 50~60~70~[Matrix Format] Lower~[Network Data]~10 .1 11~0 21 .2 22~0 31 0 32 .3 33~[End]¦S22¦22
            a1mm.ts¦[version] 2.0~# GHz S MA~[number of ports] 3~[MATRIX FORMAT] upper~[Network Data]~10 .1 11 0 12 0 13 .2 22 0 23 .3 33~[End]~7¦S22¦22
            a1mm.txt¦[Version] 2.0~# GHz S MA~[Number of Ports] 2~[Begin Information]~[X] 1~3~[End Information]~[Two-Port Data Order] 12_21~[Network Data]~10 .1 11 0 12 0 21 .2 22~[Noise Data]~4 1 1 1 1~[End]¦''¦11
            a1mm.s2p¦! Touchstone port 1 = CST MWS port Zmin ("") mode 1~! Touchstone port 2 = CST MWS port Zmax ("") mode 1~# GHz S MA~10 .1 11 .9 21 .9 12 .2 22¦''¦22
            """)
    void aReflectionIsFoundInEveryLayoutOfTheMatrix(String name, String text, String curve, double degrees)
            throws IOException {
        Sweep sweep = first(List.of(file(name, text)), choices("parameter=a & curve=" + curve));
        assertEquals(degrees, Math.toDegrees(sweep.samples().get(0).phase()), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            R 50¦''¦true
            R 50¦[Reference] 376.7¦false
            R 1¦[Reference]~5.0e+01 ! port 1¦true
            """)
    void dataReferredTo50OhmsGetsANote(String option, String reference, boolean noted) throws IOException {
        Path file = file(
                "a1mm.ts",
                "[Version] 2.0~# GHz S MA " + option + "~[Number of Ports] 1~" + reference + "~[Network Data]~10 1 0");
        assertEquals(
                noted,
                first(List.of(file), choices("parameter=a")).notes().toString().contains("50 Ω"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            a.s2p¦# GHz S MA~10 1 0~11 1 0¦a.s2p:2: a frequency of a 2-port has 9 numbers
            a.s1p¦# GHz Z MA~10 1 0¦Z-parameters
            a.s1p¦# GHz S XY~10 1 0¦a.s1p:1: "xy" does not belong
            a.ts¦[Version] 2.0~[Number of Ports] 1~[Number of Frequencies] 2~[Network Data]~1 1 0¦announces 2 frequencies and holds 1
            patch2_5mm.s1p¦#~10 1 0¦may be one number or two
            """)
    void aBrokenTouchstoneFileIsRefusedWithItsCause(String name, String text, String message) {
        BadInput fault =
                assertThrows(BadInput.class, () -> first(List.of(file(name, text)), choices("parameter=size")));
        assertTrue(String.valueOf(fault.getMessage()).contains(message), fault.getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            ''¦C (pF),phase~0.2,90~1.5,-80¦pF
            unit=V¦bias,phase~0,90~12,-80¦V
            ''¦diode,phase~on,90~off,-80¦state
            ''¦Zustand,phase~0,90~1,-80¦state
            ''¦rotation (deg),phase~0,90~45,-80¦deg
            unit=none¦ratio,phase~0.1,90~0.4,-80¦''
            ''¦a (mil),phase~13.7,90.1234567~21.1,-80¦m
            """)
    void whatIsPrintedReadsBackUnchanged(String options, String text, String unit) throws IOException {
        Sweep sweep = read("frequency=9.87GHz" + (options.isEmpty() ? "" : "&" + options), text);
        Sweep again = read("", SweepCsv.write(sweep));
        assertEquals(List.of(unit, unit), List.of(sweep.unit(), again.unit()));
        assertEquals(SweepCsv.write(sweep), SweepCsv.write(again));
    }

    @Test
    void answeringEachQuestionOfAPreviewLeadsToASweep() throws IOException {
        List<Path> files = List.of(file("s.csv", "f_GHz,a,b,phase~1,1,1,90~1,2,1,0~1,1,2,80~1,2,2,5"));
        Choices choices = Choices.NONE;
        for (Option expected : List.of(Option.PARAMETER, Option.FIX, Option.UNIT)) {
            Question question = Preview.of(files, choices).question().orElseThrow();
            assertEquals(expected, question.option());
            choices = choices.with(expected, question.answers().get(0));
        }
        assertEquals(
                2, Preview.of(files, choices).sweep().orElseThrow().samples().size());
    }
}
