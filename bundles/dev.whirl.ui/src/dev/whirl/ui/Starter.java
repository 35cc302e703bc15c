package dev.whirl.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.framework.FrameworkUtil;

/** A text to start from. The name is also the file's. */
record Starter(String name, String description, String text) {
    static final String ROTOR = "new-rotor";

    /** A rotor of the user's sizes, an empty file, and those of the bundle's examples that need no second file. */
    static List<Starter> all() {
        List<Starter> starters = new ArrayList<>(List.of(
                new Starter(ROTOR, "A shaft on two bearings, with a Campbell diagram.", ""),
                new Starter("empty", "An empty file, to build up from the palette or by typing.", "")));
        Collections.list(FrameworkUtil.getBundle(Starter.class).findEntries("examples", "*.rotor", false)).stream()
                .map(Starter::example)
                .filter(example -> !example.text.matches("(?s).*(import|table =) \".*"))
                .sorted(Comparator.comparing(Starter::name))
                .forEach(starters::add);
        return starters;
    }

    private static Starter example(java.net.URL address) {
        try (InputStream in = address.openStream()) {
            String text = new String(in.readAllBytes(), UTF_8);
            return new Starter(
                    address.getPath().replaceAll(".*/|\\.rotor$", ""),
                    text.lines()
                            .takeWhile(line -> line.startsWith("//"))
                            .map(line -> line.substring(2).strip())
                            .collect(Collectors.joining(" ", "Example: ", "")),
                    text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
