package dev.whirl.spark;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Whirl as Spark's side sees it. Only the JDK's types cross: a design goes as a text, and a trial as a line. */
public interface Whirl {
    /** Runs {@code whirl run} with these arguments, and returns its exit status. */
    int run(List<String> arguments, Cluster cluster);

    /** Parses a design, and returns for the name of a study what solves its designs on any thread. */
    Function<String, Function<double[], String>> open(String design);

    /** Where the designs are solved. Several threads may ask at once. */
    @FunctionalInterface
    interface Cluster {
        /**
         * Hands over the trial of each set of values once, as soon as it is known.
         *
         * @throws java.io.IOError if the cluster fails
         */
        void solve(String design, String study, List<double[]> values, Consumer<String> done);
    }
}
