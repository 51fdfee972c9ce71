package glint.columns;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The words by which people and solvers head their columns, without accents and in lower case. */
public enum Vocabulary {
    PHASE(
            ".*(?:phase|fase|фаз|相位|位相|위상|∠).*|pha|phs|phas.*|faz[aei]?s?|fas|.*vaihe.*|φασ.*|arg|argument[eo]?|cang|dephas.*|sfasam.*"),
    /** A phase only for want of a better column. */
    ANGLE("ang|angle|.*winkel|angulo|angolo|hoek|kat|угол|角度|ph|phi|psi|φ|ϕ|ψ"),
    INCIDENCE("theta|θ|inc|incid.*|einfall.*|scan|rot|rotation|rotacion|dreh.*|azimuth|elevation|aoi"),
    MAGNITUDE(
            "mag|magn|magnitud.*|abs|absolute?|amp|.*amplit.*|ampl|ampiezza|.*betrag|mod|modul[eou]?s?|genlik|belopp|itseisarvo|амплитуд.*|модуль|μετρο|πλατοσ|.*(?:幅度|幅值|振幅|模值|진폭).*|db|db20|db10"),
    LOSS("loss|losses|rl|.*verluste?|.*dampfung|pertes?|perdidas?|perdit[ae]|perdas?|потери|.*(?:损耗|損失).*"),
    POWER("reflectance|reflectivity|power"),
    REAL("re|real|realteil|reell?e?|reale|.*(?:实部|実部).*|действ.*"),
    IMAGINARY("im|imag|imagin.*|immagin.*|.*(?:虚部).*|мним.*"),
    REFLECTION("refle.*|refl|rifless.*|gamma|γ|отраж.*|.*反射.*"),
    FREQUENCY(
            ".*fre[qckg]u?[ev].*|freq|frec|frek|frq|czestot.*|kmitoc.*|taajuus|частот.*|συχνοτ.*|.*(?:频率|頻率|周波数|주파수).*"),
    /** Results that say nothing of Γ. */
    OTHER_RESULT("vswr|swr|delay|groupdelay|impedance|imp|zo|z0|efficiency|absorption|error"),
    FAR_FIELD(
            "dir|directivity|dirtotal|gain|gaintotal|realizedgain.*|rlzd|rcs|rcstotal|bistaticrcs.*|etheta|ephi|retheta|rephi|retotal"),
    COUNT("run|id|index|idx|no|nr|n°|row|unnamed|sim|variation|序号"),
    WAVELENGTH("wavelengths?|lambda0?|lda0|λ0?|wellenlange|.*波[长長].*"),
    /** The angle from the normal. */
    THETA("theta|θ"),
    /** The same for a unit cell's source. */
    SCAN("theta|θ|inc|incid.*|einfall.*|aoi|scan"),
    PHI("phi|φ|ϕ"),
    AZIMUTH("azimuth?|az|azim|方位角"),
    ELEVATION("elevation|el|elev"),
    /** What marks an angle of a scattering pattern as the source's. */
    SOURCE("iwave.*|inc|incid.*|source"),
    TOTAL(".*total|tot"),
    /** Far-field quantities that go as the square of the field. */
    INTENSITY(".*gain.*|dir|directiv.*|dirtotal|.*rcs.*|power|pwr|intensity"),
    /** What a logger writes beside its readings. */
    LOG("time|timestamp|date|elapsed|temp|temperature|humidity|averages?|avg|ifbw|span|step|point|sample|ratio|axial"),
    POLARISATION("pol|polari[sz]a.*|mode"),
    STATE("states?|zustand|schaltzustand|estado|etat|stato|bits?|code|switch|состояние|状态|状態");

    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
    private static final Pattern BETWEEN = Pattern.compile("[^\\p{L}\\p{N}∠]+");

    private final Pattern pattern;

    Vocabulary(String words) {
        pattern = Pattern.compile(Normalizer.normalize(words, Normalizer.Form.NFKD));
    }

    /** Whether one of these words is in a text. */
    public boolean isIn(String text) {
        return words(text).stream().anyMatch(word -> pattern.matcher(word).matches());
    }

    /** Whether a text is one of these words and no more. */
    public boolean is(String text) {
        return words(text).size() == 1 && isIn(text);
    }

    /** The words of a text. One such as GainTotal comes both whole and in parts. */
    public static List<String> words(String text) {
        String plain = MARKS.matcher(
                        Normalizer.normalize(text.substring(0, Math.min(text.length(), 300)), Normalizer.Form.NFKD))
                .replaceAll("");
        return BETWEEN.splitAsStream((plain + " " + HUMP.matcher(plain).replaceAll(" ")).toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
    }
}
