package glint.library;

import java.lang.reflect.InvocationTargetException;
import java.util.stream.Stream;

/** An object inside Felix. Its class is not on the caller's class path, so its methods are called by name. */
record Remote(Object target) {
    /** Gives null only for a method that returns nothing. */
    Object call(String name, Object... arguments) {
        try {
            return Stream.of(target.getClass().getMethods())
                    .filter(method -> method.getName().equals(name))
                    .findAny()
                    .orElseThrow()
                    .invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new LinkageError("glint.jar and its bundles are of different versions", e);
        }
    }
}
