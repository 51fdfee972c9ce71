package glint.desktop.editing;

import glint.desktop.document.DesignText;
import java.util.List;

/**
 * A titled part of the form.
 *
 * @param key the key that holds its fields, or an empty string at the top
 * @param region the index of the mask's region that it stands for, or −1
 * @param optional whether a design can do without it, so that it may be taken out, and is folded while it is absent
 */
public record Group(String key, String title, String help, List<FormField> fields, int region, boolean optional) {
    /** Whether a fault at this key, if no field covers it, is to be shown here. A mask leaves that to its regions. */
    public boolean holds(String faultKey) {
        boolean inRegion = faultKey.startsWith(Regions.KEY + ".");
        return (faultKey + ".").startsWith(key + ".") && !key.isEmpty() && inRegion == (region >= 0);
    }

    /** A few words that say what it holds, for its heading. */
    public String summary(DesignText text) {
        if (region >= 0) {
            String kind = text.has(key + ".level") ? "beam" : text.has(key + ".min") ? "floor" : "ceiling";
            return text.has(key + ".outside") ? kind + " outside a box" : kind;
        }
        return optional && !text.has(key) ? "not set" : "";
    }
}
