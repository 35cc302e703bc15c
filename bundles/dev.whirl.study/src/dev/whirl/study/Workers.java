package dev.whirl.study;

import dev.whirl.study.result.Trial;
import java.util.List;
import java.util.function.Consumer;

/** Where the designs of a study are solved. Several threads may ask at once. */
@FunctionalInterface
public interface Workers {
    /** The cores of this machine. */
    Workers LOCAL = (trials, designs, done) ->
            designs.parallelStream().map(trials::solve).forEach(done);

    /** Solves each design, and hands over each trial as soon as it is known, on any thread and in any order. */
    void solve(Trials trials, List<double[]> designs, Consumer<Trial> done);
}
