package glint.text;

/** What users are told when a job does not fit in memory. */
public final class Heap {
    private Heap() {}

    /** The end of a sentence that says how much is needed, and how to give it. */
    public static String shortfall(long bytesNeeded) {
        long megabytes = ((bytesNeeded >> 26) + 1) << 6;
        return "needs about " + megabytes + " MB of memory, and Java has "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB; set GLINT_OPTS=-Xmx" + megabytes + "m";
    }
}
