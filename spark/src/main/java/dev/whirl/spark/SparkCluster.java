package dev.whirl.spark;

import java.io.IOError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkDriverExecutionException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Solves each batch as one job, with a task for each design. Spark starts with the first, so a wrong file costs no cluster. */
final class SparkCluster implements Whirl.Cluster, AutoCloseable {
    private final Path jar;
    private final Map<String, Broadcast<String>> designs = new HashMap<>();
    private @Nullable JavaSparkContext context;

    SparkCluster(Path jar) {
        this.jar = jar;
    }

    @Override
    public void solve(String design, String study, List<double[]> values, Consumer<String> done) {
        try {
            Isolation.beside(this, () -> runJob(design, study, values, done));
        } catch (Exception e) {
            // Scala throws checked exceptions that it does not declare. This one is what the consumer threw.
            if (e instanceof SparkDriverExecutionException && e.getCause() instanceof RuntimeException own) {
                throw own;
            }
            throw new IOError(e);
        }
    }

    private BoxedUnit runJob(String design, String study, List<double[]> values, Consumer<String> done) {
        JavaSparkContext spark = context();
        spark.setJobDescription(study + ": " + values.size() + " designs");
        // Unlike collect, this hands over each task's result as it arrives, and once only if the task ran twice.
        spark.sc()
                .runJob(
                        spark.parallelize(new ArrayList<>(values), values.size())
                                .rdd(),
                        new SolveTask(shared(design), study),
                        (index, line) -> {
                            done.accept(line);
                            return BoxedUnit.UNIT;
                        },
                        ClassTag.<String>apply(String.class));
        return BoxedUnit.UNIT;
    }

    private synchronized Broadcast<String> shared(String design) {
        return designs.computeIfAbsent(design, context()::broadcast);
    }

    private synchronized JavaSparkContext context() {
        if (context == null) {
            context = new JavaSparkContext(new SparkConf()
                    .setIfMissing("spark.log.level", "WARN")
                    .set("spark.ui.showConsoleProgress", "false")
                    // Under the C locale Java cannot even spell a file name that is not ASCII.
                    .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8"));
            context.addFile(jar.toUri().toString());
        }
        return context;
    }

    @Override
    public synchronized void close() {
        if (context != null) {
            context.close();
        }
    }
}
