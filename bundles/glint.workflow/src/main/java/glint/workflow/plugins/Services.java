package glint.workflow.plugins;

import glint.api.BadInput;
import glint.api.Plugin;
import glint.api.element.ElementModel;
import glint.api.layout.Exporter;
import glint.api.optimizer.Optimizer;
import glint.files.Declaration;
import glint.model.Catalogue;
import glint.model.DesignPart;
import glint.model.Engine;
import glint.model.OutsidePlugin;
import glint.text.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * The services that are registered at the moment of asking. Nothing is held between calls, so bundles may come and go, a
 * provider is only started when it is wanted, and a provider may itself use the workflow.
 */
public final class Services {
    private final BundleContext context;

    public Services(BundleContext context) {
        this.context = context;
    }

    /** The sound plug-ins. Of two with one name, the one whose bundle was installed first stays. */
    public Catalogue catalogue(List<String> jarFaults) {
        List<String> faults = new ArrayList<>(jarFaults);
        List<OutsidePlugin> outside = new ArrayList<>();
        return new Catalogue(
                plugins("element", ElementModel.class, CheckedModel::new, outside, faults),
                plugins("engine", Engine.class, (engine, jar) -> engine, outside, faults),
                plugins("optimizer", Optimizer.class, CheckedOptimizer::new, outside, faults),
                plugins(
                        "exporter",
                        Exporter.class,
                        (exporter, jar) -> Checked.sound("exporter", exporter, jar),
                        outside,
                        faults),
                plugins("key", DesignPart.class, Services::part, outside, faults),
                outside,
                faults);
    }

    /** Every service of a type, in the order in which their bundles were installed. */
    public <S> List<S> all(Class<S> type) {
        return references(type).stream()
                .map(context::getService)
                .filter(Objects::nonNull)
                .toList();
    }

    private <P extends Plugin> List<P> plugins(
            String kind,
            Class<P> type,
            BiFunction<P, String, P> check,
            List<OutsidePlugin> outside,
            List<String> faults) {
        Map<String, P> plugins = new TreeMap<>();
        Map<String, String> jars = new HashMap<>();
        for (ServiceReference<P> reference : references(type)) {
            Bundle bundle = reference.getBundle();
            if (bundle == null) {
                continue;
            }
            String jar = Jars.name(bundle);
            try {
                P service = context.getService(reference);
                if (service == null) {
                    throw new PluginFault(
                            reference.getProperty("component.name") + " of " + jar, "failed as it started");
                }
                P plugin = check.apply(service, jar);
                String first = jars.putIfAbsent(plugin.name().toLowerCase(Locale.ROOT), jar);
                if (first != null) {
                    throw new PluginFault(
                            jar,
                            "reuses the name " + Spelling.quoted(plugin.name()) + ", which " + first + " already has");
                }
                plugins.put(plugin.name(), plugin);
                if (Jars.isDroppedIn(bundle)) {
                    outside.add(new OutsidePlugin(
                            kind,
                            plugin.name(),
                            bundle.getSymbolicName(),
                            bundle.getVersion().toString()));
                }
            } catch (PluginFault | BadInput e) {
                faults.add(e.getMessage() + "; it is left out");
            }
        }
        return List.copyOf(plugins.values());
    }

    private static DesignPart part(DesignPart part, String jar) {
        if (Declaration.reserved()
                .contains(Checked.sound("added key", part, jar).name())) {
            throw new PluginFault(jar, "reuses the key " + Spelling.quoted(part.name()));
        }
        return part;
    }

    private <S> List<ServiceReference<S>> references(Class<S> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.<ServiceReference<S>>comparingLong(
                                    reference -> (Long) reference.getProperty(Constants.SERVICE_BUNDLEID))
                            .thenComparing(Comparator.reverseOrder()))
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new AssertionError("there is no filter", e);
        }
    }
}
