package glint.mask;

/** Points between those of a grid, each with the taps that interpolate it. */
final class Stencils {
    private final PhaseGrid grid;
    private final int wide;
    private final int high;
    private final int[] firstX;
    private final int[] firstY;
    private final float[] tapsX;
    private final float[] tapsY;

    Stencils(PhaseGrid grid, int count) {
        this.grid = grid;
        wide = grid.alongX.taps();
        high = grid.alongY.taps();
        firstX = new int[count];
        firstY = new int[count];
        tapsX = new float[count * wide];
        tapsY = new float[count * high];
    }

    int size() {
        return firstX.length;
    }

    void place(int point, double psiX, double psiY) {
        firstX[point] = Math.floorMod(grid.alongX.taps(psiX / grid.stepX(), tapsX, point * wide), grid.fftX.size());
        firstY[point] = high == 1 ? 0 : grid.alongY.taps(psiY / grid.stepY(), tapsY, point * high) - grid.firstY;
    }

    float read(int point, float[][] values) {
        float sum = 0;
        for (int i = 0, x = firstX[point]; i < wide; i++, x = x + 1 == values.length ? 0 : x + 1) {
            sum += tapsX[point * wide + i] * across(values[grid.slotInPeriod(x)], firstY[point], point * high);
        }
        return sum;
    }

    void spread(int point, float value, float[][] values) {
        for (int i = 0, x = firstX[point]; i < wide; i++, x = x + 1 == values.length ? 0 : x + 1) {
            float[] line = values[grid.slotInPeriod(x)];
            float share = value * tapsX[point * wide + i];
            if (high == 1) {
                line[0] += share;
            } else {
                addFour(line, firstY[point], point * high, share);
                addFour(line, firstY[point] + 4, point * high + 4, share);
                if (high > 8) {
                    addFour(line, firstY[point] + 8, point * high + 8, share);
                }
            }
        }
    }

    /** Written out for 1, 8 or 12 taps, as setting up so short a loop costs more than running it. */
    private float across(float[] line, int y, int tap) {
        if (high == 1) {
            return line[0];
        }
        float eight = four(line, y, tap) + four(line, y + 4, tap + 4);
        return high > 8 ? eight + four(line, y + 8, tap + 8) : eight;
    }

    private float four(float[] line, int y, int tap) {
        return line[y] * tapsY[tap]
                + line[y + 1] * tapsY[tap + 1]
                + (line[y + 2] * tapsY[tap + 2] + line[y + 3] * tapsY[tap + 3]);
    }

    private void addFour(float[] line, int y, int tap, float share) {
        line[y] += share * tapsY[tap];
        line[y + 1] += share * tapsY[tap + 1];
        line[y + 2] += share * tapsY[tap + 2];
        line[y + 3] += share * tapsY[tap + 3];
    }
}
