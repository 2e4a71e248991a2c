package org.ramal.plugins;

import static org.ramal.plugins.Plugins.MESSAGES;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.eclipse.osgi.container.ModuleContainer;
import org.eclipse.osgi.container.ModuleRevisionBuilder;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.ramal.model.io.SafeFiles;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Says from a jar's manifest and classes whether it can run here. */
final class PluginJar {
    /** A class file's version is the Java release plus this. */
    private static final int CLASS_VERSION_OFFSET = 44;

    private static final Pattern ID = Pattern.compile("\\w[\\w.-]*");
    private static final Pattern LEAST_VERSION = Pattern.compile("version>?=([\\w.]+)");

    private final Path file;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final ModuleRevisionBuilder bundle;
    private final BundleContext framework =
            FrameworkUtil.getBundle(PluginJar.class).getBundleContext();
    private boolean extendsRamal;
    private int javaRelease;

    PluginJar(Path file) throws UserException {
        this.file = file;
        if (!Files.isRegularFile(file)) {
            throw SafeFiles.unreadable(file, new NoSuchFileException(file.toString()));
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new);
            manifest.getMainAttributes().forEach((name, value) -> headers.put(name.toString(), value.toString()));
            extendsRamal = jar.getEntry("plugin.xml") != null;
            for (JarEntry entry : Collections.list(jar.entries())) {
                readRelease(jar, entry);
            }
            bundle = OSGiManifestBuilderFactory.createBuilder(headers);
        } catch (ZipException | java.io.EOFException damaged) {
            throw new UserException(MESSAGES.text("not-a-jar", file), damaged);
        } catch (BundleException | IllegalArgumentException invalid) {
            throw new UserException(MESSAGES.text("manifest", file, invalid.getMessage()), invalid);
        } catch (IOException failure) {
            throw SafeFiles.unreadable(file, failure);
        }
        if (bundle.getSymbolicName() == null
                || !ID.matcher(bundle.getSymbolicName()).matches()) {
            throw new UserException(MESSAGES.text("not-a-bundle", file));
        }
    }

    private void readRelease(JarFile jar, JarEntry entry) throws IOException {
        if (entry.getName().endsWith(".class") && !entry.getName().startsWith("META-INF/")) {
            try (DataInputStream stream = new DataInputStream(jar.getInputStream(entry))) {
                stream.skipNBytes(6);
                javaRelease = Math.max(javaRelease, stream.readUnsignedShort() - CLASS_VERSION_OFFSET);
            }
        }
    }

    Plugin plugin() {
        String name = headers.getOrDefault(Constants.BUNDLE_NAME, "%");
        return new Plugin(
                bundle.getSymbolicName(),
                bundle.getVersion().toString(),
                name.startsWith("%") ? bundle.getSymbolicName() : name,
                file,
                problem());
    }

    private Optional<Text> problem() {
        String id = bundle.getSymbolicName();
        if (Stream.of(framework.getBundles())
                .anyMatch(other -> id.equals(other.getSymbolicName())
                        && !other.getLocation().startsWith("user:"))) {
            return Optional.of(MESSAGES.text("problem.built-in", id));
        }
        if (javaRelease > Runtime.version().feature()) {
            return Optional.of(
                    MESSAGES.text("problem.java", javaRelease, Runtime.version().feature()));
        }
        // The registry would pass over its extensions without a word.
        if (extendsRamal
                && !headers.get(Constants.BUNDLE_SYMBOLICNAME)
                        .replaceAll("[\\s\"]", "")
                        .contains("singleton:=true")) {
            return Optional.of(MESSAGES.text("problem.singleton"));
        }
        return bundle.getRequirements().stream()
                .filter(need -> !isMet(need))
                .findFirst()
                .map(this::unmet);
    }

    private boolean isMet(ModuleRevisionBuilder.GenericInfo need) {
        String resolution = need.getDirectives()
                .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY);
        String effective = need.getDirectives()
                .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE);
        if (!Namespace.RESOLUTION_MANDATORY.equals(resolution) || !Namespace.EFFECTIVE_RESOLVE.equals(effective)) {
            return true;
        }
        return bundle.getCapabilities().stream().anyMatch(own -> matches(need, own))
                || !framework
                        .getBundle(Constants.SYSTEM_BUNDLE_ID)
                        .adapt(FrameworkWiring.class)
                        .findProviders(ModuleContainer.createRequirement(
                                need.getNamespace(), need.getDirectives(), need.getAttributes()))
                        .isEmpty();
    }

    private static boolean matches(ModuleRevisionBuilder.GenericInfo need, ModuleRevisionBuilder.GenericInfo offer) {
        try {
            return need.getNamespace().equals(offer.getNamespace())
                    && FrameworkUtil.createFilter(filter(need)).matches(offer.getAttributes());
        } catch (InvalidSyntaxException invalid) {
            return false;
        }
    }

    private static String filter(ModuleRevisionBuilder.GenericInfo need) {
        return need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    }

    private Text unmet(ModuleRevisionBuilder.GenericInfo need) {
        Matcher name =
                Pattern.compile(Pattern.quote(need.getNamespace()) + "=([^)]+)").matcher(filter(need));
        String bounds = LEAST_VERSION
                .matcher(filter(need))
                .results()
                .map(bound -> bound.group(1))
                .collect(Collectors.joining(" – "));
        String needed = name.find() ? (name.group(1) + " " + bounds).strip() : need.getNamespace() + " " + filter(need);
        return MESSAGES.text(
                "problem.needs",
                needed,
                FrameworkUtil.getBundle(PluginJar.class).getVersion());
    }
}
