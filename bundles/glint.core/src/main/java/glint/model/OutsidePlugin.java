package glint.model;

/**
 * A plug-in that is not Glint's own.
 *
 * @param kind element, optimizer or exporter
 * @param bundle the symbolic name of its bundle
 */
public record OutsidePlugin(String kind, String name, String bundle, String version) {}
