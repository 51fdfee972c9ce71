package glint.export.gerber;

/**
 * One file of a board.
 *
 * @param loose its name in the board's folder
 * @param zipped its name in the zip, as KiCad would give it, since upload forms guess the layers from those names
 * @param function its .FileFunction
 * @param polarity its .FilePolarity
 * @param meaning what it is, in words
 */
record Image(String loose, String zipped, String function, String polarity, String meaning, String text) {}
