import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Fits the manual and the examples to the command's archive, where there is no checkout. The arguments are the checkout,
 * and the folder of the archive, which has the top of its README already.
 */
public final class Manual {
    /** The path in a Markdown link that stays on this machine. */
    private static final Pattern LINK = Pattern.compile("]\\(([^):#\\s]+)(#[^)]*)?\\)");
    /** A call of the checkout's launcher, as opposed to a mention of it. */
    private static final Pattern CALL = Pattern.compile("(?<![\\w.])\\./whirl(?= [a-z-])");

    private Manual() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        Path archive = Path.of(arguments[1]);
        // Above its first section the checkout's README tells how to build.
        String readme = Files.readString(root.resolve("README.md"));
        Files.writeString(
                archive.resolve("README.md"), readme.substring(readme.indexOf("\n## ") + 1), StandardOpenOption.APPEND);
        for (Path file : filesIn(archive)) {
            String name = file.getFileName().toString();
            if (!file.startsWith(archive.resolve("third-party")) && (name.endsWith(".md") || name.endsWith(".rotor"))) {
                String text = Files.readString(file);
                Files.writeString(file, CALL.matcher(text).replaceAll("whirl"));
                if (name.endsWith(".md")) {
                    addLinked(text, file, root, archive);
                }
            }
        }
    }

    /** Copies what a page links to from the checkout, such as the library of materials. */
    private static void addLinked(String text, Path page, Path root, Path archive) throws IOException {
        for (Matcher link = LINK.matcher(text); link.find(); ) {
            Path target = page.resolveSibling(link.group(1)).normalize();
            Path source = root.resolve(archive.relativize(target));
            if (target.startsWith(archive) && !Files.exists(target) && Files.exists(source)) {
                for (Path file : filesIn(source)) {
                    Path copy = archive.resolve(root.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }

    /** Without what a build has left. */
    private static List<Path> filesIn(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !top.relativize(file).toString().matches("(.*[/\\\\])?target[/\\\\].*"))
                    .toList();
        }
    }
}
