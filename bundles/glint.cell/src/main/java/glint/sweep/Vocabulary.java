package glint.sweep;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words by which people and solvers head their columns, without accents and in lower case. */
enum Vocabulary {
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
    FAR_FIELD("dir|directivity|dirtotal|gain|gaintotal|realizedgain.*|rlzd|rcs|etheta|ephi|retheta|rephi|retotal"),
    COUNT("run|id|index|idx|no|nr|n°|row|unnamed|sim|variation|序号"),
    STATE("states?|zustand|schaltzustand|estado|etat|stato|bits?|code|switch|состояние|状态|状態");

    private final Pattern pattern;

    Vocabulary(String words) {
        pattern = Pattern.compile(Normalizer.normalize(words, Normalizer.Form.NFKD));
    }

    /** Whether one of these words is in a text. */
    boolean isIn(String text) {
        String plain = Normalizer.normalize(text.substring(0, Math.min(text.length(), 300)), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "");
        String parted = plain.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ");
        return Stream.of((plain + " " + parted).toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}∠]+"))
                .anyMatch(word -> pattern.matcher(word).matches());
    }
}
