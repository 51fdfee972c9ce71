package glint.api.element;

/**
 * The reflected tangential electric field over the incident one, at the front face. The first letter names the reflected
 * component, and the second the incident one. A metal plate has −1 for {@code xx} and {@code yy} at every angle.
 */
public record ReflectionMatrix(Reflection xx, Reflection xy, Reflection yx, Reflection yy) {}
