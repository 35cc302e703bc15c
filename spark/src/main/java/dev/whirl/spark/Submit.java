package dev.whirl.spark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The entry point for spark-submit. It takes the arguments of {@code whirl run}. */
public final class Submit {
    private static final int BAD_INPUT = 2;

    private Submit() {}

    public static void main(String[] arguments) {
        System.exit(run(List.of(arguments)));
    }

    private static int run(List<String> arguments) {
        Path jar = Isolation.ownJar().resolveSibling(Isolation.JAR);
        if (!Files.isRegularFile(jar)) {
            System.err.println("whirl: there is no " + jar + ". Keep it beside the jar that you submit.");
            return BAD_INPUT;
        }
        Whirl whirl = Isolation.load(jar);
        try (SparkCluster cluster = new SparkCluster(jar)) {
            return Isolation.beside(whirl, () -> whirl.run(arguments, cluster));
        }
    }
}
