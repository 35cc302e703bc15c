package dev.whirl.dsl;

import dev.whirl.dsl.parser.antlr.internal.InternalRotorParser;
import dev.whirl.dsl.services.RotorGrammarAccess;
import dev.whirl.dsl.syntax.RotorScanner;
import dev.whirl.dsl.units.Arithmetic;
import dev.whirl.dsl.units.Units;
import java.lang.invoke.MethodHandles;
import java.text.SimpleDateFormat;
import java.util.Locale;
import java.util.Objects;
import org.apache.log4j.LogManager;

/** The slow parts of the language's start that another thread may do while {@link RotorLanguage} starts. */
public final class Preloading {
    private Preloading() {}

    /** Initialises the calendar that EMF asks for, logging, the units, the generated parser and the scanner, and no class of EMF. The first are needed first. */
    public static void withoutEmf() {
        new SimpleDateFormat("yyyy", Locale.ENGLISH).setLenient(true);
        LogManager.getRootLogger();
        try {
            MethodHandles.lookup().ensureInitialized(Units.class);
            MethodHandles.lookup().ensureInitialized(InternalRotorParser.class);
            // This loads the grammar's two hundred classes, and initialises none.
            Objects.requireNonNull(RotorGrammarAccess.class.getDeclaredClasses());
            MethodHandles.lookup().ensureInitialized(RotorScanner.class);
            MethodHandles.lookup().ensureInitialized(Arithmetic.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
