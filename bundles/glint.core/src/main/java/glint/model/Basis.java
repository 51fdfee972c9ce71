package glint.model;

/**
 * What a prediction rests on.
 *
 * @param model its name for users, such as "array factor"
 * @param isCoupled whether it solves the copper, so that cells act on each other and the element factor is not used
 * @param error the least {@link Scatterer#error} of any panel
 * @param extent what of the panel it holds, such as "whole panel"; may be empty
 */
public record Basis(String model, boolean isCoupled, double error, String extent) {
    public static final String WHOLE_PANEL = "whole panel";
}
