import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Traces the jars that a package ships to the Maven artifacts in the target platform. Tycho renames and rewraps them,
 * so Maven's licence plugins do not see them.
 *
 * <p>The arguments are the checkout, the local Maven repository, and then any number of {@code notices JARS FOLDER} and
 * {@code dependencies JARS FILE}. A jar of unknown origin, or without the text of its licence, fails the build.
 */
public final class Libraries {
    private static final Pattern LEGAL_FILE = Pattern.compile(
            "(?i)(?!.*\\.class$)((.*/)?(licen[cs]e|notice)[^/]*|about(_[^/]*)?\\.html|about_files/.+|license/.+|META-INF/(AL2.0|LGPL2.1))");

    /** Many jars only name these licences. */
    private static final Map<String, Pattern> COMMON_TEXTS = Map.of(
            "Apache-2.0.txt", Pattern.compile("Apache.*2\\.0"),
            "EPL-2.0.txt", Pattern.compile("(EPL|Eclipse Public License).*2\\.0"));

    /** Their POMs name no licence. Their sources do. */
    private static final Map<String, String> UNDECLARED = Map.of("antlr-runtime", "BSD-3-Clause");

    private static final String PREFACE = """
        Third-party software in this package

        Each entry gives a library's name, its Maven coordinates with the version, the licences that it
        declares, and the files in this folder that hold their texts and its notices. Its classes are
        unchanged; it may have been given an OSGi manifest, or merged into whirl.jar without its signature.
        The source code of each library under the Eclipse Public License is published under the same
        coordinates, with the classifier "sources".

        An exported FMU contains fmi2.h. That file is Whirl's own declaration of the types and functions of
        FMI 2.0, a standard of the Modelica Association, and no copy of the standard's headers.

        Whirl itself is under the Eclipse Public License 2.0, in the file LICENSE beside this folder.
        """;

    private record Artifact(String group, String name, String version) {
        static Artifact of(Element element) {
            return new Artifact(text(element, "groupId"), text(element, "artifactId"), text(element, "version"));
        }

        @Override
        public String toString() {
            return group + ":" + name + ":" + version;
        }
    }

    private record Shipped(String file, Artifact artifact) {}

    private final Path root;
    private final Path repository;
    private final Map<String, Artifact> byContent = new HashMap<>();

    private Libraries(Path root, Path repository) throws IOException {
        this.root = root;
        this.repository = repository;
        for (String target : List.of("dev.whirl.target.target", "workbench.target")) {
            for (Artifact artifact : declared("releng/dev.whirl.target/" + target, "dependency")) {
                // A build of the command alone does not fetch the workbench's jars.
                if (Files.exists(file(artifact, "jar"))) {
                    byContent.put(content(file(artifact, "jar")), artifact);
                }
            }
        }
    }

    public static void main(String[] arguments) throws IOException {
        Libraries libraries = new Libraries(Path.of(arguments[0]), Path.of(arguments[1]));
        for (int i = 2; i < arguments.length; i += 3) {
            List<Shipped> shipped = libraries.in(Path.of(arguments[i + 1]));
            Path output = Path.of(arguments[i + 2]);
            switch (arguments[i]) {
                case "notices" -> libraries.writeNotices(shipped, output);
                case "dependencies" -> Files.writeString(output, dependencies(shipped));
                default -> throw new IllegalArgumentException("There is no task " + arguments[i]);
            }
        }
    }

    private List<Shipped> in(Path folder) throws IOException {
        List<Shipped> shipped = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (!name.startsWith("dev.whirl.")) {
                    Artifact artifact = byContent.get(content(file));
                    if (artifact == null) {
                        throw new IOException(file + " is no artifact of the target platform, so it has no notice.");
                    }
                    shipped.add(new Shipped(name, artifact));
                }
            }
        }
        return shipped;
    }

    /** What rewrapping keeps: the classes, or the name of a bundle that has none. */
    private static String content(Path bundle) throws IOException {
        if (Files.isDirectory(bundle)) {
            try (InputStream in = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
                return symbolicName(new Manifest(in));
            }
        }
        try (JarFile jar = new JarFile(bundle.toFile(), false)) {
            String classes = jar.stream()
                    .filter(entry -> entry.getName().endsWith(".class"))
                    .map(entry -> entry.getName() + entry.getCrc())
                    .sorted()
                    .collect(Collectors.joining());
            return classes.isEmpty() ? symbolicName(jar.getManifest()) : classes;
        }
    }

    private static String symbolicName(Manifest manifest) {
        return manifest.getMainAttributes().getValue("Bundle-SymbolicName");
    }

    /** Each version is pinned as in the target platform, so nothing may come along with it. */
    private static String dependencies(List<Shipped> shipped) {
        return shipped.stream()
                .map(Shipped::artifact)
                .map(artifact -> """
                        <dependency>
                          <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
                          <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
                        </dependency>
                    """.formatted(artifact.group(), artifact.name(), artifact.version()))
                .collect(Collectors.joining());
    }

    private void writeNotices(List<Shipped> jars, Path folder) throws IOException {
        List<Shipped> shipped = new ArrayList<>(jars);
        for (Artifact embedded : declared("bundles/dev.whirl.report/pom.xml", "artifactItem")) {
            shipped.add(new Shipped("part of dev.whirl.report, and of each report.html", embedded));
        }
        shipped.sort(Comparator.comparing(each -> each.artifact().toString()));
        StringBuilder notices = new StringBuilder(PREFACE);
        for (Shipped each : shipped) {
            Artifact artifact = each.artifact();
            Element pom = xml(file(artifact, "pom"));
            String name = text(pom, "name");
            String licence = UNDECLARED.getOrDefault(artifact.name(), licences(pom));
            List<String> texts = copyTexts(artifact, licence, folder);
            if (licence.isEmpty() || (texts.isEmpty() && !licence.equals("Public Domain"))) {
                throw new IOException("Add the licence of " + artifact + " to releng/dev.whirl.command/licences.");
            }
            notices.append("\n" + (name.isEmpty() || name.contains("${") ? artifact.name() : name) + "\n");
            notices.append("  artifact: " + artifact + "\n  shipped:  " + each.file() + "\n");
            notices.append("  licence:  " + licence + "\n");
            texts.forEach(text -> notices.append("  text:     " + text + "\n"));
        }
        Files.writeString(folder.resolve("NOTICES.txt"), notices);
    }

    /** Copies the legal files in a jar, and those that it lacks. Returns their paths in the folder. */
    private List<String> copyTexts(Artifact artifact, String licence, Path folder) throws IOException {
        Map<String, byte[]> texts = new HashMap<>();
        String home = artifact.name() + "-" + artifact.version() + "/";
        try (JarFile jar = new JarFile(file(artifact, "jar").toFile(), false)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && LEGAL_FILE.matcher(entry.getName()).matches()) {
                    String path = entry.getName().replaceFirst("^META-INF/(resources/webjars/[^/]+/[^/]+/)?", "");
                    texts.put(home + path, jar.getInputStream(entry).readAllBytes());
                }
            }
        }
        Path kept = root.resolve("releng/dev.whirl.command/licences");
        Path supplement = kept.resolve(artifact.name().replaceFirst("^bc.*-jdk.*", "bouncycastle") + ".txt");
        if (Files.exists(supplement)) {
            texts.put(home + supplement.getFileName(), Files.readAllBytes(supplement));
        }
        for (Map.Entry<String, Pattern> common : COMMON_TEXTS.entrySet()) {
            if (common.getValue().matcher(licence).find()) {
                texts.put(common.getKey(), Files.readAllBytes(kept.resolve(common.getKey())));
            }
        }
        for (Map.Entry<String, byte[]> text : texts.entrySet()) {
            Path file = folder.resolve(text.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, text.getValue());
        }
        return texts.keySet().stream().sorted().toList();
    }

    /** Those of a POM, or else of its nearest parent that names any. */
    private String licences(Element pom) throws IOException {
        String names = children(pom, "licenses").stream()
                .flatMap(all -> children(all, "license").stream())
                .map(licence -> text(licence, "name"))
                .collect(Collectors.joining("; "));
        List<Element> parent = children(pom, "parent");
        return names.isEmpty() && !parent.isEmpty() ? licences(xml(file(Artifact.of(parent.get(0)), "pom"))) : names;
    }

    private List<Artifact> declared(String file, String tag) throws IOException {
        NodeList found = xml(root.resolve(file)).getElementsByTagName(tag);
        List<Artifact> artifacts = new ArrayList<>();
        for (int i = 0; i < found.getLength(); i++) {
            artifacts.add(Artifact.of((Element) found.item(i)));
        }
        return artifacts;
    }

    private Path file(Artifact artifact, String type) {
        return repository.resolve(Path.of(
                artifact.group().replace('.', '/'),
                artifact.name(),
                artifact.version(),
                artifact.name() + "-" + artifact.version() + "." + type));
    }

    private static Element xml(Path file) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException("Cannot read " + file, e);
        }
    }

    private static List<Element> children(Element parent, String tag) {
        List<Element> found = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && element.getTagName().equals(tag)) {
                found.add(element);
            }
        }
        return found;
    }

    private static String text(Element parent, String tag) {
        return children(parent, tag).stream()
                .map(child -> child.getTextContent().strip())
                .findFirst()
                .orElse("");
    }
}
