package dev.whirl.api;

import java.util.List;
import java.util.stream.Collectors;

/** A design has errors, or an analysis has no answer. The message has a line for each error. */
public final class WhirlException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Message[] errors;

    WhirlException(List<Message> errors) {
        super(errors.stream().map(Message::toString).collect(Collectors.joining("\n")));
        this.errors = errors.toArray(Message[]::new);
    }

    /** All the errors that were found: at least one. */
    public List<Message> errors() {
        return List.of(errors);
    }
}
