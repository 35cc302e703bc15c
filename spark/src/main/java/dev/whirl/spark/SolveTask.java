package dev.whirl.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.SparkFiles;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** Solves the one design of a partition. An executor loads Whirl and parses the text once, for all its tasks. */
final class SolveTask extends AbstractFunction1<Iterator<double[]>, String> implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Map<Long, Function<String, Function<double[], String>>> OPENED = new HashMap<>();
    private static @Nullable Whirl whirl;

    private final Broadcast<String> design;
    private final String study;

    SolveTask(Broadcast<String> design, String study) {
        this.design = design;
        this.study = study;
    }

    @Override
    public String apply(Iterator<double[]> partition) {
        double[] values = partition.next();
        Function<String, Function<double[], String>> studies = open(design);
        return Isolation.beside(studies, () -> studies.apply(study).apply(values));
    }

    private static synchronized Function<String, Function<double[], String>> open(Broadcast<String> design) {
        if (whirl == null) {
            whirl = Isolation.load(Path.of(SparkFiles.get(Isolation.JAR)));
        }
        Whirl loaded = whirl;
        return OPENED.computeIfAbsent(design.id(), unused -> {
            String text = design.value();
            return Isolation.beside(loaded, () -> loaded.open(text));
        });
    }
}
