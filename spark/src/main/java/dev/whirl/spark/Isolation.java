package dev.whirl.spark;

import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * Loads whirl.jar apart from Spark. Both bring Guava, Gson, Log4j and several Commons libraries, in other versions. Kept
 * apart, the numbers come from the same code as the command's, whatever the cluster has on its class path.
 */
final class Isolation extends URLClassLoader {
    static final String JAR = "whirl.jar";

    private Isolation(URL... jars) {
        super("whirl", jars, ClassLoader.getPlatformClassLoader());
    }

    /** The jar that was submitted. */
    static Path ownJar() {
        try {
            return Path.of(Isolation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Whirl load(Path jar) {
        try {
            return new Isolation(jar.toUri().toURL(), ownJar().toUri().toURL())
                    .loadClass("dev.whirl.spark.isolated.IsolatedWhirl")
                    .asSubclass(Whirl.class)
                    .getConstructor()
                    .newInstance();
        } catch (MalformedURLException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load " + jar, e);
        }
    }

    /** Does something on one side. The libraries of both look for classes and settings through the thread's loader. */
    static <T> T beside(Object side, Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(side.getClass().getClassLoader());
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return name.startsWith(Whirl.class.getName())
                ? Whirl.class.getClassLoader().loadClass(name)
                : super.findClass(name);
    }
}
