package glint.model;

/** Complex numbers as separate real and imaginary parts. */
@SuppressWarnings("ArrayRecordComponent") // Kernels work on the arrays in place.
public record Phasors(float[] re, float[] im) {
    public static Phasors zeros(int count) {
        return new Phasors(new float[count], new float[count]);
    }

    public int size() {
        return re.length;
    }

    public void setPolar(int index, double magnitude, double phase) {
        re[index] = (float) (magnitude * Math.cos(phase));
        im[index] = (float) (magnitude * Math.sin(phase));
    }
}
