package glint.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes text so that it can be read where it arrives. A sign that may not survive the way is spelled out. */
final class ConsoleWriter extends FilterWriter {
    private static final Map<Character, String> SPELLED = Stream.of(
                    "°= deg",
                    "−=-",
                    "–=-",
                    "×=x",
                    "·=*",
                    "±=+/-",
                    "…=...",
                    "²=^2",
                    "µ=u",
                    "μ=u",
                    "Ω=ohm",
                    "λ=lambda",
                    "θ=theta",
                    "φ=phi",
                    "ω=w",
                    "π=pi",
                    "ε=eps",
                    "δ=delta",
                    "Δ=Delta",
                    "σ=sigma",
                    "Γ=Gamma",
                    "≤=<=",
                    "≥=>=",
                    "≈=~",
                    "→=->",
                    "›=>",
                    "Ł=L",
                    "ł=l")
            .collect(Collectors.toMap(pair -> pair.charAt(0), pair -> pair.substring(2)));

    private final CharsetEncoder encoder;
    private final boolean plainSigns;

    /** @param plainSigns whether to spell out signs even if the charset has them */
    ConsoleWriter(OutputStream stream, Charset charset, boolean plainSigns) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
        this.plainSigns = plainSigns;
    }

    /**
     * UTF-8, but for a console of Windows, which has its code page. What reads a pipe there may take it for either.
     *
     * @param name stdout or stderr
     */
    static PrintWriter of(FileDescriptor stream, String name) {
        OutputStream bytes = new FileOutputStream(stream);
        if (!System.getProperty("os.name", "").startsWith("Windows")) {
            return new PrintWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), true);
        }
        // Java 17 sets the first for a console only. Later ones always set the second, for a pipe to the system's own
        // charset.
        String page = System.getProperty("sun." + name + ".encoding", System.getProperty(name + ".encoding", ""));
        boolean console = !page.isEmpty()
                && Charset.isSupported(page)
                && (System.getProperty("sun." + name + ".encoding") != null
                        || !page.equals(System.getProperty("native.encoding")));
        return new PrintWriter(
                new ConsoleWriter(bytes, console ? Charset.forName(page) : StandardCharsets.UTF_8, !console), true);
    }

    @Override
    public void write(int code) throws IOException {
        char sign = (char) code;
        boolean fits = sign < 128 || Character.isSurrogate(sign) || encoder.canEncode(sign);
        String spelled = SPELLED.get(sign);
        if (fits
                && !(plainSigns
                        && spelled != null
                        && Character.UnicodeScript.of(sign) != Character.UnicodeScript.LATIN)) {
            out.write(sign);
        } else {
            out.write(
                    spelled != null
                            ? spelled
                            : Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD)
                                    .replaceAll("\\p{M}", ""));
        }
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        write(new String(text, start, length), 0, length);
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
        for (int i = start; i < start + length; i++) {
            write(text.charAt(i));
        }
    }
}
