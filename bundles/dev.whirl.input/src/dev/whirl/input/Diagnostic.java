package dev.whirl.input;

import dev.whirl.input.json.Keys;
import org.jspecify.annotations.Nullable;

/**
 * An error or a doubt, with its place.
 *
 * @param code a stable name for the kind of problem
 * @param part the name of the element concerned
 * @param property the property concerned, as a .rotor file spells it
 */
public record Diagnostic(
        Severity severity,
        Code code,
        String message,
        Origin origin,
        @Nullable String part,
        @Nullable String property) {
    /** An error stops a run. A warning goes along with its results. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Diagnostic error(Code code, String message, Origin origin) {
        return new Diagnostic(Severity.ERROR, code, message, origin, null, null);
    }

    public static Diagnostic warning(Code code, String message, Element about) {
        return new Diagnostic(Severity.WARNING, code, message, about.origin(), about.name(), null);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Diagnostic at(Origin place) {
        return new Diagnostic(severity, code, message, place, part, property);
    }

    /** Whether both say the same, though one may point at a part and the other at its property. */
    public boolean saysTheSameAs(Diagnostic other) {
        return code == other.code && message.equals(other.message);
    }

    /** The form that compilers use, and that editors can jump from. */
    @Override
    public String toString() {
        return origin + ": " + Keys.of(severity) + ": " + message + " [" + code + "]";
    }
}
